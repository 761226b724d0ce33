#include "read/period/part_of_year.hpp"

#include <array>

#include "read/words/east_asian.hpp"
#include "read/words/small_words.hpp"

namespace reckon {
namespace {

std::optional<int> take_digit(Scanner& in) {
  const Digits digit = in.take_digits(1);
  return digit ? std::optional{static_cast<int>(digit.value)} : std::nullopt;
}

template <bool (*TakeWord)(Scanner&)>
std::optional<int> take_word_first(Scanner& in) {
  if (!TakeWord(in)) {
    return std::nullopt;
  }
  in.take('.');
  in.take_spaces();
  return take_digit(in);
}

void take_ordinal(Scanner& in) {
  if (!in.take('.')) {
    in.take(':');
  }
  if (take_ordinal_letters(in) || in.take("º") || in.take("°")) {
    in.take('.');
  }
  in.take_spaces();
}

template <bool (*TakeWord)(Scanner&)>
std::optional<int> take_number_first(Scanner& in) {
  if (take_word_before_quarter(in)) {
    in.take_spaces();
  }
  const std::optional<int> number = take_digit(in);
  take_ordinal(in);
  if (!number || !TakeWord(in)) {
    return std::nullopt;
  }
  in.take('.');
  return number;
}

std::optional<int> take_east_asian(Scanner& in) {
  take_one_of(in, {"第", "제"});
  std::optional<int> number = take_digit(in);
  constexpr std::array<std::string_view, 4> numerals{"一", "二", "三", "四"};
  for (std::size_t i = 0; i < numerals.size() && !number; ++i) {
    number = in.take(numerals[i]) ? std::optional{static_cast<int>(i) + 1} : std::nullopt;
  }
  return take_one_of(in, {"季度", "季", "四半期", "분기", "/4분기"}) ? number : std::nullopt;
}

// After a number, a small h means hours, and so does a capital after any number but 1 or 2.
std::optional<int> take_half_after_number(Scanner& in) {
  const Scanner start = in;
  const std::optional<int> number = take_number_first<take_half_word>(in);
  const std::string_view taken = in.since(start);
  const bool is_hours =
      taken.ends_with('h') || taken.ends_with("h.") || number.value_or(0) < 1 || *number > 2;
  return is_hours ? std::nullopt : number;
}

struct Shape {
  Period period;
  std::optional<int> (*take)(Scanner&);
};

constexpr auto shapes = std::to_array<Shape>({
    {Period::quarter, take_word_first<take_quarter_word>},
    {Period::quarter, take_number_first<take_quarter_word>},
    {Period::quarter, take_east_asian},
    {Period::half, take_word_first<take_half_word>},
    {Period::half, take_half_after_number},
});

}  // namespace

std::optional<Label> take_part_of_year(Scanner& in) {
  for (const Shape& shape : shapes) {
    Scanner ahead = in;
    if (const std::optional<int> number = shape.take(ahead)) {
      in = ahead;
      return Label{shape.period, 0, *number};
    }
  }
  return std::nullopt;
}

bool could_be_hours_and_minutes(std::string_view text) {
  Scanner in(text);
  return in.take_digits().has_size(1, 2) && in.take_word("h") && in.take_digits().has_size(1, 2) &&
         in.at_end();
}

}  // namespace reckon
