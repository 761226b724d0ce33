#include "read/date/packed_date.hpp"

#include <array>

#include "base/digits.hpp"

namespace reckon {
namespace {

WrittenDate year_first(int number) {
  return written_in_full({number / 10'000, number / 100 % 100, number % 100});
}

WrittenDate year_last(int number) {
  return {{number / 1'000'000, 2}, {number / 10'000 % 100, 2}, {number % 10'000, 4}};
}

bool is_recent(const Result<Date>& date) {
  return date && date->year >= 1900 && date->year <= 2099;
}

}  // namespace

Result<Date> unpacked_date(int number, std::string_view layout) {
  // Fewer digits are far likelier another layout, or an Excel day, than a year below 1000.
  if (number < 0 ||
      digit_count(static_cast<std::uint64_t>(number)) != static_cast<int>(layout.size())) {
    constexpr std::array<const char*, 5> counts{"four", "five", "six", "seven", "eight"};
    return invalid("is not a date: '{}' takes a whole number of {} digits", layout.data(),
                   counts[layout.size() - 4]);
  }
  if (layout == "yyyyddd") {
    return ordinal_date(number / 1000, number % 1000);
  }
  for (std::size_t size = layout.size(); size < 8; size += 2) {
    number = number * 100 + 1;
  }
  return resolve(year_first(number), FieldOrder::ymd);
}

WrittenDate fields_of_eight_digits(int number, FieldOrder order) {
  // In DDMMYYYY the would-be month is a century, 19 or 20, so YYYYMMDD cannot mistake it.
  const bool may_end_with_year = order == FieldOrder::dmy || order == FieldOrder::mdy;
  return may_end_with_year && !resolve(year_first(number), order) ? year_last(number)
                                                                  : year_first(number);
}

Result<Date> date_in_order(int number, FieldOrder order) {
  if (order == FieldOrder::unstated || number < 1'000'000 || number > 99'999'999) {
    return not_a_date();
  }
  if (number < 10'000'000) {
    const Result<Date> date = resolve(year_last(number), order);
    return date ? date : not_a_date();
  }
  return resolve(fields_of_eight_digits(number, order), order);
}

const char* likely_packing(int number) {
  if (number < 1'000'000 || number > 9'999'999) {
    return nullptr;
  }
  if (is_recent(unpacked_date(number, "yyyyddd"))) {
    return "yyyyddd";
  }
  if (is_recent(resolve(year_last(number), FieldOrder::dmy))) {
    return "dmy";
  }
  return is_recent(resolve(year_last(number), FieldOrder::mdy)) ? "mdy" : nullptr;
}

}  // namespace reckon
