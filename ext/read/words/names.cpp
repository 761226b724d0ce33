#include "read/words/names.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "date/names.hpp"
#include "read/words/name_lists.hpp"

namespace reckon {
namespace {

constexpr const auto& months = names_in<&Language::months>;
constexpr const auto& weekdays = names_in<&Language::weekdays>;

constexpr std::size_t shortest_month = 3;
constexpr std::size_t shortest_weekday = 5;

// The one place at which a name fits, or -1.
template <class Fits>
constexpr int find_place(std::span<const Name> names, Fits fits) {
  int found = -1;
  for (const Name& name : names) {
    if (fits(name.word.text())) {
      if (found >= 0 && found != name.place) {
        return -1;
      }
      found = name.place;
    }
  }
  return found;
}

constexpr int month_of(std::string_view word) {
  return word.size() < shortest_month
             ? -1
             : find_place(months, [word](std::string_view name) { return name.starts_with(word); });
}

constexpr int weekday_of(std::string_view word) {
  return word.size() < shortest_weekday
             ? -1
             : find_place(weekdays, [word](std::string_view name) { return name == word; });
}

static_assert(std::ranges::all_of(languages,
                                  [](const Language& language) {
                                    return std::ranges::count(language.months, ' ') == 11 &&
                                           std::ranges::count(language.weekdays, ' ') == 6;
                                  }),
              "a language needs 12 months and 7 weekdays, with one space between them");
static_assert(std::ranges::all_of(months,
                                  [](const Name& name) {
                                    return month_of(name.word.text()) == name.place;
                                  }),
              "a month's name is too short, or also starts the name of another month");
static_assert(std::ranges::all_of(months,
                                  [](const Name& name) {
                                    const auto cut = head(name.word.text(), shortest_month);
                                    return cut == "jui" || month_of(cut) == name.place;
                                  }),
              "two months start with the same three letters, so that abbreviation would be lost");
static_assert(std::ranges::all_of(weekdays,
                                  [](const Name& name) {
                                    return weekday_of(name.word.text()) == name.place &&
                                           month_of(name.word.text()) < 0;
                                  }),
              "a weekday's name is too short, or also names another weekday or a month");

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
  const auto index = static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin());
  if (index == keys.size() || starts_accent(ahead.rest()) ||
      (word.size() > 3 && !same_ignoring_case(word, head(Names[index], word.size())))) {
    return -1;
  }
  ahead.take('.');
  in = ahead;
  return static_cast<int>(index);
}

}  // namespace

int take_english_month(Scanner& in) { return take_index<month_names>(in); }

int take_english_weekday(Scanner& in) { return take_index<weekday_names>(in); }

int take_any_month(Scanner& in) {
  if (const int index = take_english_month(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const int index = month_of(take_folded_word(ahead).text());
  ahead.take('.');
  in = index >= 0 ? ahead : in;
  return index;
}

int take_any_weekday(Scanner& in) {
  if (const int index = take_english_weekday(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const int index = weekday_of(take_folded_word(ahead).text());
  ahead.take("-feira");
  in = index >= 0 ? ahead : in;
  return index;
}

}  // namespace reckon
