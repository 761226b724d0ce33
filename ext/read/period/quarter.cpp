#include "read/period/quarter.hpp"

#include <array>

#include "read/words/east_asian.hpp"
#include "read/words/small_words.hpp"

namespace reckon {
namespace {

std::optional<int> take_digit(Scanner& in) {
  const Digits digit = in.take_digits(1);
  return digit ? std::optional{static_cast<int>(digit.value)} : std::nullopt;
}

std::optional<int> take_word_first(Scanner& in) {
  if (!take_quarter_word(in)) {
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

std::optional<int> take_number_first(Scanner& in) {
  if (take_word_before_quarter(in)) {
    in.take_spaces();
  }
  const std::optional<int> number = take_digit(in);
  take_ordinal(in);
  if (!number || !take_quarter_word(in)) {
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

}  // namespace

std::optional<int> take_quarter(Scanner& in) {
  for (const auto take_form : {take_word_first, take_number_first, take_east_asian}) {
    Scanner ahead = in;
    if (const std::optional<int> number = take_form(ahead)) {
      in = ahead;
      return number;
    }
  }
  return std::nullopt;
}

}  // namespace reckon
