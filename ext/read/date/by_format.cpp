#include "read/date/by_format.hpp"

#include <algorithm>
#include <bit>

#include "date/write.hpp"
#include "read/date/written_date.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

// Doris takes these three of Java's.
constexpr std::array<Keyword<std::string_view>, 3> java_formats{
    {{"yyyyMMdd", "%Y%m%d"}, {"yyyy-MM-dd", "%Y-%m-%d"}, {"yyyy-MM-dd HH:mm:ss", "%Y-%m-%d %T"}}};

constexpr const char* good_format = "write one like '%Y-%m-%d %H:%i:%s', and %% for a %";

constexpr unsigned bit_of(Part part) { return 1U << static_cast<unsigned>(part); }

class Parts {
 public:
  explicit Parts(std::string_view text) : in_(text) {}

  Status read(std::string_view codes) {
    for (std::size_t i = 0; i < codes.size(); ++i) {
      in_.take_spaces();
      if (const FormatCode* code = codes[i] == '%' ? find_code(codes[++i]) : nullptr) {
        RECKON_CHECK(code->style == Style::several ? read(code->codes) : read(*code));
      } else if (const std::size_t space = space_size(after(codes, i))) {
        i += space - 1;
      } else if (!in_.take(codes[i]) && !in_.at_end()) {
        return invalid(
            "does not fit the format: {} bytes from its end, it should go on as the format does",
            static_cast<int>(in_.rest().size()));
      }
    }
    return success;
  }

  [[nodiscard]] Result<DateTime> value(const DateFormat& format) {
    if (!in_.at_end()) {
      return invalid("does not fit the format: {} bytes are left over",
                     static_cast<int>(in_.rest().size()));
    }
    unchecked_ = read_;
    RECKON_TRY(date, find_date());
    DateTime value{date};
    if (format.has_time) {
      const int hour = has(Part::hour) ? use(Part::hour)
                                       : use(Part::hour_of_half) % 12 + 12 * use(Part::half_of_day);
      value = {date,
               {hour, use(Part::minute), use(Part::second), 1000 * use(Part::microsecond)},
               format.has_fraction ? 6 : 0,
               Form::timestamp};
    }
    for (; unchecked_ != 0; unchecked_ &= unchecked_ - 1) {
      const auto part = static_cast<Part>(std::countr_zero(unchecked_));
      if (row_of(part).of(value) != at(part)) {
        return invalid("is not a date: its {} is not that of {}", row_of(part).name, date);
      }
    }
    return value;
  }

 private:
  [[nodiscard]] bool has(Part part) const { return (read_ & bit_of(part)) != 0; }
  int& at(Part part) { return values_[static_cast<std::size_t>(part)]; }

  // A part that the value is made of needs no check.
  int use(Part part, int otherwise = 0) {
    unchecked_ &= ~bit_of(part);
    return has(part) ? at(part) : otherwise;
  }

  Status read(const FormatCode& code) {
    const PartRow& part = row_of(code.part);
    const bool needs_half = code.part == Part::half_of_day && has(Part::hour_of_half);
    if (in_.at_end() && code.part >= Part::hour && !needs_half) {
      return success;
    }
    const int number = code.style >= Style::name ? take_name(code) : take_number(code);
    if (number < part.least || number > part.most) {
      return invalid("does not fit the format: it has no {} for %{}", part.name, code.letter);
    }
    if (has(code.part) && at(code.part) != number) {
      return invalid("is not a date: it gives two values for its {}", part.name);
    }
    read_ |= bit_of(code.part);
    at(code.part) = number;
    return success;
  }

  // Each of these gives -1 if there is none.
  int take_number(const FormatCode& code) {
    const Digits digits = in_.take_digits(static_cast<std::size_t>(code.digits));
    const auto number = static_cast<int>(digits.value);
    if (code.part == Part::microsecond && digits) {
      return number * static_cast<int>(power_of_ten(code.digits - digits.size()));
    }
    if (code.digits == 4 && digits.size() != 4) {
      return digits.size() == 2 ? year_of_two_digits(number) : -1;
    }
    const bool lacks_ending =
        code.style == Style::ordinal && !is_listed(in_.take_bytes(2), "st nd rd th");
    return digits && !lacks_ending ? number : -1;
  }

  int take_name(const FormatCode& code) {
    int number = row_of(code.part).least;
    for (const std::string_view name : names_of(code.part)) {
      if ((code.style == Style::name && in_.take(name)) || in_.take(head(name, 3))) {
        // As in Doris and MySQL, a month or a weekday is a whole word.
        return is_letter(in_.peek()) && code.part != Part::half_of_day ? -1 : number;
      }
      ++number;
    }
    return -1;
  }

  Result<Date> find_date() {
    const bool has_year = has(Part::year) || has(Part::short_year);
    const int year = has(Part::year) ? use(Part::year) : year_of_two_digits(use(Part::short_year));
    constexpr unsigned weeks =
        bit_of(Part::week_0) | bit_of(Part::week_1) | bit_of(Part::week_2) | bit_of(Part::week_3);
    if ((read_ & weeks) != 0 &&
        !(has_year && (has(Part::day_of_year) || (has(Part::month) && has(Part::day))))) {
      return find_date_in_week(has_year ? std::optional{year} : std::nullopt);
    }
    if (!has_year) {
      return invalid(
          "has no year, since the format has none: put one in the text, and %Y in the format");
    }
    if (has(Part::day_of_year)) {
      return ordinal_date(year, use(Part::day_of_year));
    }
    const Date date{year, use(Part::month, 1), use(Part::day, 1)};
    return clamp_day(date.year, date.month, date.day) == date.day
               ? date
               : resolve(written_in_full(date), FieldOrder::ymd);
  }

  // With no weekday it is the week's first.
  Result<Date> find_date_in_week(std::optional<int> calendar_year) {
    for (int number = 0; number < 4; ++number) {
      const WeekMode mode{number};
      const auto week = static_cast<Part>(static_cast<int>(Part::week_0) + number);
      const Part own_year = number == 2 ? Part::year_of_week_2 : Part::year_of_week_3;
      if (!has(week) || !(mode.has_week_zero() ? calendar_year.has_value() : has(own_year))) {
        continue;
      }
      int day =
          first_day_of({mode.has_week_zero() ? *calendar_year : at(own_year), at(week)}, mode);
      if (has(Part::weekday) || has(Part::weekday_from_sunday)) {
        const int weekday =
            has(Part::weekday) ? at(Part::weekday) : at(Part::weekday_from_sunday) + 6;
        day += (weekday + 7 - mode.first_weekday()) % 7;
      }
      unchecked_ = read_;
      return is_day_in_range(day) ? Result<Date>(date_of_day(day)) : value_out_of_range();
    }
    return invalid("has no year for its week: %U and %u go with %Y, %V with %X, and %v with %x");
  }

  Scanner in_;
  unsigned read_ = 0;  // a bit for each part
  unsigned unchecked_ = 0;
  std::array<int, part_rows.size()> values_;
};

FixedLayout layout_of(std::string_view codes) {
  FixedLayout layout;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    const FormatCode* code = codes[i] == '%' ? find_code(codes[++i]) : nullptr;
    const std::size_t size = code != nullptr ? static_cast<std::size_t>(code->digits) : 1;
    if (layout.size + size > layout.text.size()) {
      return {};
    }
    if (code != nullptr) {
      const auto part = static_cast<std::size_t>(std::ranges::find(FixedLayout::parts, code->part) -
                                                 FixedLayout::parts.begin());
      if (code->style != Style::padded || part == layout.places.size() ||
          layout.places[part] != FixedLayout::absent) {
        return {};
      }
      layout.places[part] = layout.size;
    } else {
      layout.text[layout.size] = codes[i];
    }
    layout.size = static_cast<std::uint8_t>(layout.size + size);
  }
  return layout;
}

// It has no errors of its own: what it declines is left to the codes.
bool read_by_layout(std::string_view text, const FixedLayout& layout, DateTime& value) {
  if (text.size() != layout.size || layout.places[0] == FixedLayout::absent) {
    return false;
  }
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (layout.text[i] == 0 ? !is_digit(text[i]) : layout.text[i] != text[i]) {
      return false;
    }
  }
  const auto pair_at = [text](std::size_t place) {
    return 10 * (text[place] - '0') + (text[place + 1] - '0');
  };
  const auto part = [&](std::size_t i, int otherwise) {
    return layout.places[i] != FixedLayout::absent ? pair_at(layout.places[i]) : otherwise;
  };
  value.date = {100 * part(0, 0) + pair_at(layout.places[0] + 2U), part(1, 1), part(2, 1)};
  value.time = {part(3, 0), part(4, 0), part(5, 0)};
  const auto [year, month, day] = value.date;
  return is_month(month) && day >= 1 && clamp_day(year, month, day) == day &&
         value.time.hour < 24 && value.time.minute < 60 && value.time.second < 60;
}

[[gnu::noinline]] Result<DateTime> read_by_codes(std::string_view text, const DateFormat& format) {
  Parts parts(text);
  RECKON_CHECK(parts.read(format.codes.text()));
  return parts.value(format);
}

}  // namespace

Result<DateFormat> read_format(std::string_view text) {
  for (const auto& [java, codes] : java_formats) {
    text = text == java ? codes : text;
  }
  if (!is_valid_text(text)) {
    return invalid("is not a format, since it holds a NUL or is not UTF-8: {}", good_format);
  }
  DateFormat format;
  bool has_code = false;
  for (Scanner in(text); in.take_while([](char c) { return c != '%'; }), in.take('%');) {
    const char letter = in.peek();
    const FormatCode* code = find_code(letter);
    if (code == nullptr && letter != '%') {
      return is_visible(letter) ? invalid("has the unknown code %{}: {}", letter, good_format)
                                : invalid("has a % with no code: {}", good_format);
    }
    in.take_bytes(1);
    has_code = true;
    format.has_time = format.has_time || (code != nullptr && code->part >= Part::hour);
    format.has_fraction = format.has_fraction || letter == 'f';
  }
  if (!has_code) {
    return invalid("is not a format, since it has no code: {}", good_format);
  }
  format.codes.append(text);
  format.layout = layout_of(text);
  return format;
}

Result<DateTime> read_by_format(std::string_view text, const DateFormat& format) {
  Result<DateTime> value = DateTime{{}, {}, 0, format.has_time ? Form::timestamp : Form::date};
  if (!read_by_layout(text, format.layout, *value)) {
    value = read_by_codes(text, format);
  }
  return value;
}

}  // namespace reckon
