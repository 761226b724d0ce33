#include "read/period/label.hpp"

#include <optional>

#include "date/calendar.hpp"
#include "read/period/part_of_year.hpp"
#include "read/scanner.hpp"
#include "read/words/east_asian.hpp"
#include "read/words/names.hpp"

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
  if (in.take('W')) {
    return take_number(in, Period::week, label);
  }
  return in.take('M') && take_number(in, Period::month, label);
}

bool take_before_year(Scanner& in, Label& label) {
  if (!is_digit(in.peek())) {
    return take_month_name(in, label) && (take_gap(in), true);
  }
  // With a point the month has two digits, or it would be as good a number.
  const bool padded = is_digit(in.peek(1));
  return take_number(in, Period::month, label) &&
         (in.take('-') || in.take('/') || (padded && in.take('.')));
}

// A year, a month or a week, with four digits for its year and no prefix.
bool take_plain(Scanner& in, Label& label) {
  if (Scanner ahead = in; take_year(ahead, label)) {
    in = ahead;
    return in.at_end() || take_after_year(in, label);
  }
  return take_before_year(in, label) && take_year(in, label);
}

bool take_apostrophe(Scanner& in) { return in.take('\'') || in.take("\u2019"); }

// A year in any of the forms that may stand beside a quarter.
struct WrittenYear {
  bool is_fiscal = false;
  bool has_prefix = false;
  int sign = 1;
  Digits first;
  Digits second{};  // of a split year
};

std::optional<WrittenYear> take_written_year(Scanner& in) {
  WrittenYear year;
  year.is_fiscal = in.take("FY");
  year.has_prefix = year.is_fiscal || in.take("CY");
  in.take_spaces();
  year.sign = year.is_fiscal && in.take('-') ? -1 : 1;  // as we label the range's first days
  const bool is_cut = take_apostrophe(in);
  year.first = in.take_digits();
  const bool is_short = year.first.size() == 2 && year.sign > 0;
  const bool is_full = !is_cut && year.first.has_size(4, year.is_fiscal ? 5 : 4);
  if (!(is_short || is_full) || year.first.value > 10'001) {
    return std::nullopt;
  }
  if (Scanner ahead = in; ahead.take('-') || ahead.take('/') || ahead.take("\u2013")) {
    if (const Digits second = ahead.take_digits(); second.size() == 2 || second.size() == 4) {
      year.second = second;
      in = ahead;
    }
  }
  // With two digits, 年 may count from the start of an era.
  if (is_full) {
    take_year_word(in);
  }
  return year;
}

bool take_quarter_gap(Scanner& in) {
  return in.take_mark(':') || in.take_mark('.') || in.take_word("of") || take_gap(in);
}

struct WrittenLabel {
  WrittenYear year;
  Label label;  // which lacks its year
};

std::optional<WrittenLabel> read_part_first(Scanner in) {
  const bool starts_with_q_or_h = to_upper(in.peek()) == 'Q' || to_upper(in.peek()) == 'H';
  const Scanner start = in;
  const std::optional<Label> part = take_part_of_year(in);
  const bool touches = part && is_digit(in.since(start).back()) && is_digit(in.peek());
  take_quarter_gap(in);
  const std::optional<WrittenYear> year = take_written_year(in);
  // Q12023 is a quarter, but Q123 and K12023 are likelier some product's code.
  if (!part || !year || !in.at_end() ||
      (touches && (!starts_with_q_or_h || year->first.size() != 4))) {
    return std::nullopt;
  }
  return WrittenLabel{*year, *part};
}

// Jan '24. The apostrophe shows that the number is a year.
std::optional<WrittenLabel> read_month_and_cut_year(Scanner in) {
  Label label;
  const bool is_cut = take_month_name(in, label) && (take_gap(in), take_apostrophe(in));
  const Digits year = in.take_digits();
  return is_cut && year.size() == 2 && in.at_end()
             ? std::optional{WrittenLabel{{.first = year}, label}}
             : std::nullopt;
}

std::optional<WrittenLabel> read_year_first(Scanner in) {
  const std::optional<WrittenYear> year = take_written_year(in);
  if (!year || in.at_end()) {
    return year && year->has_prefix ? std::optional{WrittenLabel{*year, {}}} : std::nullopt;
  }
  // 24.1K is an amount, and 24h1 a length of time.
  const bool may_be_hours = !year->has_prefix && year->first.size() == 2 && in.peek() == 'h';
  if ((in.peek() == '.' || in.peek() == ',' || may_be_hours) && is_digit(in.peek(1))) {
    return std::nullopt;
  }
  take_quarter_gap(in);
  Label label;
  if (const std::optional<Label> part = take_part_of_year(in)) {
    label = *part;
  } else if (const Period period = in.take('W') ? Period::week : Period::month;
             !year->is_fiscal || (period == Period::month && !in.take('P')) ||
             !take_number(in, period, label)) {
    return std::nullopt;
  }
  return in.at_end() ? std::optional{WrittenLabel{*year, label}} : std::nullopt;
}

Result<Label> resolve(const WrittenLabel& written, DateHints hints) {
  const WrittenYear& year = written.year;
  Label label = written.label;
  label.is_split = static_cast<bool>(year.second);
  label.fiscal = year.is_fiscal || label.is_split;
  label.year = year.sign * static_cast<int>(year.first.value);
  if (year.first.size() == 2) {
    const bool is_unclear = label.year >= 40 && hints.order == FieldOrder::unstated &&
                            hints.month_order == MonthOrder::unstated;
    label.year = year_of_two_digits(label.year);
    if (is_unclear) {
      // No order would help a fiscal label, so there is no choice for a try_ function to hide.
      return label.fiscal
                 ? invalid("is ambiguous: its year has two digits, so write it in full")
                 : ambiguous(
                       "is ambiguous: its year has two digits; to_date(x, 'ymd') takes it for {}",
                       label.year);
    }
  }
  if (label.is_split && year.has_prefix && !year.is_fiscal) {
    return invalid("is not a date: a calendar year does not span two");
  }
  if (label.is_split &&
      year.second.value != label.second_year() % power_of_ten(year.second.size())) {
    return invalid("is not a date: a split year ends in the year after it starts, as in FY2023-24");
  }
  return label;
}

// 2012-13 is a fiscal year that lacks its FY. 2011-12 is a month.
std::optional<Label> read_bare_split_year(Scanner in) {
  const std::optional<WrittenYear> year = take_written_year(in);
  if (!year || !in.at_end() || year->has_prefix || year->first.size() != 4 || !year->second ||
      is_month(year->second.value)) {
    return std::nullopt;
  }
  const Result<Label> label = resolve({*year, {}}, {});
  return label ? std::optional{*label} : std::nullopt;
}

}  // namespace

std::optional<Label> read_short_month(std::string_view text, MonthOrder order) {
  Scanner in(text);
  Label label;
  Digits year;
  if (order == MonthOrder::my) {
    year = take_before_year(in, label) ? in.take_digits() : Digits{};
  } else if (order == MonthOrder::ym) {
    year = in.take_digits();
    year = take_after_year(in, label) ? year : Digits{};
  }
  label.year = year_of_two_digits(static_cast<int>(year.value % 100));
  return year.size() == 2 && in.at_end() && label.period == Period::month ? std::optional{label}
                                                                          : std::nullopt;
}

Result<Label> read_label(std::string_view text, DateHints hints) {
  if (const std::optional<Label> split = read_bare_split_year(Scanner(text))) {
    return invalid(
        "is not a date: there is no month {}, so for a fiscal year write {} and give its calendar",
        split->second_year() % 100, *split);
  }
  if (const std::optional<Label> month = read_short_month(text, hints.month_order)) {
    return *month;
  }
  Scanner in(text);
  if (Label label; take_plain(in, label) && in.at_end()) {
    // A plain month is a civil one beside any calendar.
    if (label.period == Period::month && !is_month(label.number)) {
      return invalid("is not a date: that year has no month {}", label.number);
    }
    return label;
  }
  for (const auto read_form : {read_year_first, read_part_first, read_month_and_cut_year}) {
    if (const std::optional<WrittenLabel> written = read_form(Scanner(text))) {
      return resolve(*written, hints);
    }
  }
  if (text.find("年度") != std::string_view::npos) {
    return invalid(
        "is not a date: 年度 is a fiscal year, so write a label such as FY2023-24 Q1 and give its "
        "calendar");
  }
  return not_a_date();
}

Result<Date> start_of_plain(const Label& label) {
  if (label.fiscal) {
    return invalid(
        "is a fiscal label, which needs its calendar: pass that as the second argument of a "
        "function that takes one, as in {}_start(x, 'starts oct')",
        family_of(label.period));
  }
  return Calendar::default_for(label.period).start_of(label);
}

}  // namespace reckon
