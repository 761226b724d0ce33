#include "decimal/real.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include "base/text.hpp"

namespace reckon {
namespace {

using RealBuffer = std::array<char, 32>;

std::string_view scientific(RealBuffer& buffer, double value) {
  char* const first = buffer.data();
  const char* const last =
      std::to_chars(first, first + buffer.size(), value, std::chars_format::scientific).ptr;
  return {first, static_cast<std::size_t>(last - first)};
}

SmallDecimal without_trailing_zeros(SmallDecimal value) {
#pragma GCC unroll 4  // so that each division is by a constant
  for (const int zeros : {8, 4, 2, 1}) {
    if (value.scale >= zeros && value.coefficient % power_of_ten(zeros) == 0) {
      value = {value.coefficient / power_of_ten(zeros), value.scale - zeros};
    }
  }
  return value;
}

}  // namespace

Number search_shortest_decimal(double value, Room& room) {
  if (std::fabs(value) < 1e15) {
    const int scale = DBL_DIG - digit_count(magnitude(static_cast<std::int64_t>(value)));
    if (std::optional<std::int64_t> coefficient = coefficient_at(value, scale)) {
      return without_trailing_zeros({*coefficient, scale});
    }
  }
  RealBuffer buffer{};
  const std::string_view text = scientific(buffer, std::fabs(value));
  const std::string_view mantissa = head(text, text.find('e'));
  const auto number_in = [](std::string_view digits) {
    return std::accumulate(digits.begin(), digits.end(), std::int64_t{0}, [](auto number, char c) {
      return is_digit(c) ? number * 10 + (c - '0') : number;
    });
  };
  const int sign = text[mantissa.size() + 1] == '-' ? -1 : 1;
  const auto scale = static_cast<std::int64_t>(after(mantissa, 2).size()) -
                     sign * number_in(after(text, mantissa.size()));
  if (scale >= 0 && scale <= int64_digits) {
    return SmallDecimal{number_in(mantissa) * (value < 0 ? -1 : 1), static_cast<int>(scale)};
  }
  // A double has at most 17 digits and an exponent within 324, so this always fits.
  room.emptied().take_digits(mantissa, -scale, value < 0);
  return Number(&room.decimal);
}

double nearest_real(Number value) {
  // std::from_chars would need glibc 2.35. With no decimal point, strtod ignores the locale.
  TextBuffer<max_decimal_text> plain;
  plain << value;
  TextBuffer<max_decimal_text + 8> pointless;
  const std::size_t point = std::min(plain.text().find('.'), plain.text().size());
  pointless << head(plain.text(), point) << after(plain.text(), point + 1) << "e-" << value.scale()
            << '\0';
  return std::strtod(pointless.text().data(), nullptr);
}

Writer& operator<<(Writer& out, Real real) {
  const double size = std::fabs(real.value);
  if (size == 0 || (size >= 1e-7 && size < 1e21)) {
    Room room;
    return out << shortest_decimal(real.value, room);
  }
  RealBuffer buffer{};
  return out << scientific(buffer, real.value);
}

}  // namespace reckon
