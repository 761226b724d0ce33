#include "read/label.hpp"

#include "date/calendar.hpp"
#include "read/east_asian.hpp"
#include "read/names.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

bool take_gap(Scanner& in) {
  return in.take_mark('-') || in.take_mark('/') || in.take_mark(',') || in.take_word("de") ||
         in.take_word("del") || in.take_spaces();
}

bool take_year(Scanner& in, Label& label) {
  const Digits year = in.take_digits();
  label.year = static_cast<int>(year.value);
  return year.size() == 4;
}

bool take_number(Scanner& in, Period period, Label& label) {
  const Digits number = in.take_digits(static_cast<std::size_t>(row_of(period).digits));
  label.period = period;
  label.number = static_cast<int>(number.value);
  return static_cast<bool>(number);
}

bool take_month_name(Scanner& in, Label& label) {
  const std::optional<int> month = take_month(in);
  label.period = Period::month;
  label.number = month.value_or(0);
  return month.has_value();
}

bool take_fiscal(Scanner& in, Label& label) {
  const int sign = in.take('-') ? -1 : 1;
  const Digits year = in.take_digits(5);
  label = {Period::year, sign * static_cast<int>(year.value), 1, true};
  if (year.size() < 4 || year.value > 10'000) {
    return false;
  }
  if (!take_gap(in) && in.at_end()) {
    return true;
  }
  for (const Period period : {Period::quarter, Period::month, Period::week}) {
    if (in.take(row_of(period).fiscal_mark.back())) {
      return take_number(in, period, label);
    }
  }
  return false;
}

bool take_after_year(Scanner& in, Label& label) {
  if (is_digit(in.peek(1)) && (in.take('-') || in.take('/'))) {
    return take_number(in, Period::month, label);
  }
  if (take_year_word(in)) {
    return take_number(in, Period::month, label) && take_month_word(in);
  }
  take_gap(in);
  if (take_month_name(in, label)) {
    return true;
  }
  if (in.take('Q')) {
    return take_number(in, Period::quarter, label);
  }
  if (in.take('W')) {
    return take_number(in, Period::week, label);
  }
  return in.take('M') && take_number(in, Period::month, label);
}

bool take_before_year(Scanner& in, Label& label) {
  if (in.take('Q')) {
    return take_number(in, Period::quarter, label) && (take_gap(in), true);
  }
  if (!is_digit(in.peek())) {
    return take_month_name(in, label) && (take_gap(in), true);
  }
  if (to_upper(in.peek(1)) == 'Q') {
    return take_number(in, Period::quarter, label) && in.take('Q') && (take_gap(in), true);
  }
  // With a point the month has two digits, or it would be as good a number.
  const bool padded = is_digit(in.peek(1));
  return take_number(in, Period::month, label) &&
         (in.take('-') || in.take('/') || (padded && in.take('.')));
}

bool take_label(Scanner& in, Label& label) {
  if (in.take("FY")) {
    in.take_spaces();
    return take_fiscal(in, label);
  }
  if (Scanner ahead = in; take_year(ahead, label)) {
    in = ahead;
    return in.at_end() || take_after_year(in, label);
  }
  return take_before_year(in, label) && take_year(in, label);
}

}  // namespace

std::optional<Label> read_label(std::string_view text) {
  Scanner in(text);
  Label label;
  return take_label(in, label) && in.at_end() ? std::optional{label} : std::nullopt;
}

Result<Date> start_of_plain(const Label& label) {
  if (label.fiscal) {
    return invalid(
        "is a fiscal label, which needs its calendar: pass that as the second argument of a "
        "function that takes one, as in {}_start(x, 'starts oct')",
        row_of(label.period).name);
  }
  return Calendar::default_for(label.period).start_of(label);
}

}  // namespace reckon
