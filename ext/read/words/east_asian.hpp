// The words of Chinese, Japanese and Korean dates: 2023年7月13日(木), 2023년 7월 13일 목요일.
#pragma once

#include <initializer_list>
#include <string_view>

#include "read/scanner.hpp"

namespace reckon {

// Any of the words, with the spaces around it.
bool take_one_of(Scanner& in, std::initializer_list<std::string_view> words);

inline bool take_year_word(Scanner& in) {
  return !is_visible(in.peek()) && take_one_of(in, {"年", "년"});
}

bool take_month_word(Scanner& in);
bool take_day_word(Scanner& in);

// 0 for Monday to 6 for Sunday, or -1 if there is none.
int take_east_asian_weekday(Scanner& in);

}  // namespace reckon
