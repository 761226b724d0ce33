#include "decimal/real.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/scanner.hpp"

namespace reckon {
namespace {

using RealBuffer = std::array<char, 32>;

std::string_view scientific(RealBuffer& buffer, double value) {
  char* const first = buffer.data();
  const char* const last =
      std::to_chars(first, first + buffer.size(), value, std::chars_format::scientific).ptr;
  return {first, static_cast<std::size_t>(last - first)};
}

}  // namespace

Decimal shortest_decimal(double value) {
  RealBuffer buffer{};
  Scanner in(scientific(buffer, std::fabs(value)));
  const std::string_view mantissa = in.take_while([](char c) { return c != 'e'; });
  in.take('e');
  const int sign = in.take_sign_factor();
  const auto fraction_digits = static_cast<std::int64_t>(after(mantissa, 2).size());
  // A double has at most 17 digits and an exponent within 324, so this always fits.
  const Decimal size =
      *Decimal::of_digits(mantissa, sign * in.take_digits().value - fraction_digits);
  return value < 0 ? -size : size;
}

std::optional<SmallDecimal> shortest_small_decimal(double value) {
  // Past 2^53 the fixed format prints a double's exact digits, which are not its shortest.
  RealBuffer buffer{};
  const auto [last, error] =
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed);
  if (error != std::errc() || std::fabs(value) >= 1e15) {
    return std::nullopt;
  }
  return read_small_decimal({buffer.data(), last});
}

double nearest_real(const Decimal& value) {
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
    return out << shortest_decimal(real.value);
  }
  RealBuffer buffer{};
  return out << scientific(buffer, real.value);
}

}  // namespace reckon
