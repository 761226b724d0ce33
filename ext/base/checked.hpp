// Integer arithmetic that neither wraps nor rounds toward zero by accident.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>

namespace reckon {

constexpr std::optional<std::int64_t> checked_add(std::int64_t a, std::int64_t b) {
  std::int64_t sum = 0;
  return __builtin_add_overflow(a, b, &sum) ? std::nullopt : std::optional{sum};
}

constexpr std::optional<std::int64_t> checked_sub(std::int64_t a, std::int64_t b) {
  std::int64_t difference = 0;
  return __builtin_sub_overflow(a, b, &difference) ? std::nullopt : std::optional{difference};
}

constexpr std::optional<std::int64_t> checked_mul(std::int64_t a, std::int64_t b) {
  std::int64_t product = 0;
  return __builtin_mul_overflow(a, b, &product) ? std::nullopt : std::optional{product};
}

// Rounds toward minus infinity. The divisor is positive.
template <std::signed_integral T>
constexpr T floor_div(T dividend, std::type_identity_t<T> divisor) {
  return dividend / divisor - static_cast<T>(dividend % divisor < 0);
}

// In [0, divisor). The divisor is positive.
template <std::signed_integral T>
constexpr T floor_mod(T dividend, std::type_identity_t<T> divisor) {
  const T rest = dividend % divisor;
  return rest + (divisor & -static_cast<T>(rest < 0));
}

// Unlike std::abs, defined for the most negative value.
constexpr std::uint64_t magnitude(std::int64_t value) {
  const std::uint64_t flip = -static_cast<std::uint64_t>(value < 0);
  return (static_cast<std::uint64_t>(value) ^ flip) - flip;
}

}  // namespace reckon
