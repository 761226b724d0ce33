#include "read/names.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "date/names.hpp"

namespace reckon {
namespace {

// The first three letters, which tell any two names apart.
constexpr std::uint32_t key_of(const char* name) {
  return static_cast<std::uint32_t>(name[0] << 16 | name[1] << 8 | name[2]) | 0x202020;
}

template <const auto& Names>
int take_index(Scanner& in) {
  static constexpr auto keys = [] {
    std::array<std::uint32_t, Names.size()> each{};
    std::transform(Names.begin(), Names.end(), each.begin(), key_of);
    return each;
  }();
  Scanner ahead = in;
  const std::string_view word = ahead.take_letters();
  const std::uint32_t key = word.size() >= 3 ? key_of(word.data()) : 0;
  int number = 0;
  for (std::size_t i = 0; i < keys.size(); ++i) {  // with no branch, as names come in any order
    number += keys[i] == key ? static_cast<int>(i) + 1 : 0;
  }
  if (number == 0 ||
      (word.size() > 3 &&
       !same_ignoring_case(word, head(Names[static_cast<unsigned>(number - 1)], word.size())))) {
    return -1;
  }
  ahead.take('.');
  in = ahead;
  return number - 1;
}

}  // namespace

int take_month_index(Scanner& in) { return take_index<month_names>(in); }

int take_weekday_index(Scanner& in) { return take_index<weekday_names>(in); }

}  // namespace reckon
