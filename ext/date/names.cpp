#include "date/names.hpp"

#include <span>

namespace reckon {
namespace {

std::optional<int> take_name(Scanner& in, std::span<const char* const> names, int number) {
  Scanner ahead = in;
  const std::string_view word = ahead.take_letters();
  if (word.size() < 3) {
    return std::nullopt;
  }
  for (const std::string_view name : names) {
    if (same_ignoring_case(word, head(name, word.size()))) {
      ahead.take('.');
      in = ahead;
      return number;
    }
    ++number;
  }
  return std::nullopt;
}

}  // namespace

std::optional<int> take_month(Scanner& in) { return take_name(in, month_names, 1); }

std::optional<int> take_weekday(Scanner& in) { return take_name(in, weekday_names, 0); }

}  // namespace reckon
