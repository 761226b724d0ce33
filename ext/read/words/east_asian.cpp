#include "read/words/east_asian.hpp"

#include <array>

namespace reckon {

bool take_one_of(Scanner& in, std::initializer_list<std::string_view> words) {
  Scanner ahead = in;
  ahead.take_spaces();
  for (const std::string_view word : words) {
    if (ahead.take(word)) {
      ahead.take_spaces();
      in = ahead;
      return true;
    }
  }
  return false;
}

bool take_month_word(Scanner& in) { return take_one_of(in, {"月", "월"}); }

bool take_day_word(Scanner& in) { return take_one_of(in, {"日", "号", "號", "일"}); }

int take_east_asian_weekday(Scanner& in) {
  constexpr std::array<std::string_view, 7> chinese{"一", "二", "三", "四", "五", "六", "日"};
  constexpr std::array<std::string_view, 7> japanese{"月", "火", "水", "木", "金", "土", "日"};
  constexpr std::array<std::string_view, 7> korean{"월", "화", "수", "목", "금", "토", "일"};
  Scanner ahead = in;
  const bool bracketed = ahead.take_mark('(');
  const bool is_counted = take_one_of(ahead, {"星期", "周", "週"});
  for (std::size_t day = 0; day < chinese.size(); ++day) {
    if (is_counted ? take_one_of(ahead, {chinese[day]})
                   : take_one_of(ahead, {japanese[day], korean[day]})) {
      take_one_of(ahead, {"曜日", "요일"});
      if (bracketed && !ahead.take(')')) {
        break;
      }
      in = ahead;
      return static_cast<int>(day);
    }
  }
  return -1;
}

}  // namespace reckon
