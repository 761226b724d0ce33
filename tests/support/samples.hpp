// Seeded random values, crowded where mistakes hide: month ends, midnight, the range's edges and
// runs of nines.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>

#include "date/civil.hpp"
#include "date/interval.hpp"
#include "date/interval_write.hpp"
#include "date/write.hpp"
#include "support/readers.hpp"
#include "value/answer.hpp"

namespace reckon::test {

template <class T>
std::string text_of(const T& value) {
  TextBuffer<4096> out;
  out << value;
  return std::string(out.text());
}

template <class T>
std::string text_of(const Result<T>& result) {
  return result ? text_of(*result) : "error: " + text_of(result.error());
}

inline std::string text_of(const Answer& answer) {
  switch (answer.storage()) {
    case Storage::text:
      return std::string(answer.text());
    case Storage::integer:
      return text_of(answer.integer());
    case Storage::real:
      return text_of(Real{answer.real()});
    default:
      return "error: " + text_of(answer.error());
  }
}

class Samples {
 public:
  // Both ends are included. The standard distributions differ between libraries, so none is used.
  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }

  bool coin() { return between(0, 1) == 0; }

  std::uint64_t bits() { return engine_(); }

  template <class T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[engine_() % choices.size()];
  }

  Date date() {
    const int year =
        one_of({0, 1, 1900, 1969, 2000, 9998, 9999, between(2019, 2025), between(0, 9999)});
    const int month = one_of({1, 2, 12, between(1, 12), between(1, 12)});
    return {year, month, clamp_day(year, month, one_of({1, between(28, 31), between(1, 31)}))};
  }

  TimeOfDay time() {
    const int scale = one_of({0, 0, 3, 6, 9, between(0, 9)});
    Time time =
        one_of<Time>({{},
                      {23, 59, 59, 999'999'999},
                      {between(0, 23), between(0, 59), between(0, 59), between(0, 999'999'999)}});
    time.nanos -= static_cast<int>(time.nanos % power_of_ten(9 - scale));
    return {time, scale};
  }

  DateTime timestamp() {
    const TimeOfDay clock = time();
    return {date(), clock.time, clock.scale, Form::timestamp};
  }

  DateTime datetime() { return between(0, 3) == 0 ? DateTime{date()} : timestamp(); }

  Interval interval() {
    const int leading = between(0, 5);
    const Qualifier qualifier{static_cast<Field>(leading),
                              static_cast<Field>(between(leading, leading < 2 ? 1 : 5))};
    const TimeOfDay fraction = qualifier.trailing == Field::second ? time() : TimeOfDay{};
    const std::int64_t count =
        one_of({0, 99, 100, 999'999'999, between(0, 30), between(0, 9'999'999)});
    const Duration size{count * row_of(qualifier.trailing).size, fraction.time.nanos};
    return {qualifier, size.signed_by(coin() ? 1 : -1), fraction.scale};
  }

  std::string digits(int count) {
    std::string text;
    const int style = between(0, 3);
    while (static_cast<int>(text.size()) < count) {
      text += static_cast<char>('0' + (style == 0 ? one_of({9, 9, 9, 0}) : between(0, 9)));
    }
    return text;
  }

  // Plain decimal text, which may have leading zeros or be a negative zero.
  std::string decimal(int most_whole, int most_fraction) {
    std::string text = coin() ? "-" : "";
    text += digits(between(1, most_whole));
    const int scale = one_of({0, 2, between(0, most_fraction), between(0, most_fraction)});
    return scale == 0 ? text : text + "." + digits(scale);
  }

  // With one byte changed, dropped or added.
  std::string damaged(std::string text) {
    const auto at = static_cast<std::size_t>(between(0, static_cast<int>(text.size()) - 1));
    const char byte =
        one_of({'-', '.', ':', '/', ' ', 'Z', '0', '9', static_cast<char>(between('0', '9')),
                static_cast<char>(between(0, 255))});
    const int edit = between(0, 3);
    return text.replace(at, edit == 0 ? 0 : 1, edit == 1 ? 0 : 1, byte);
  }

  // In one of the spellings that the short cut takes.
  std::string clean_datetime() {
    std::string text = text_of(datetime());
    if (text.size() > 10) {
      text[10] = coin() ? ' ' : 'T';
      text += one_of({"", "", "Z", "+00:00"});
    }
    return text;
  }

 private:
  std::mt19937_64 engine_{20'230'713};
};

}  // namespace reckon::test
