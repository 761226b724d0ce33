// The one rounding routine. A result is first cut toward zero, and then this says whether it moves
// one unit away.
#pragma once

#include <array>
#include <cstdint>

#include "base/text.hpp"

namespace reckon {

// What was cut off, against half a unit.
enum class Rest : std::uint8_t { none, below_half, half, above_half, never };

constexpr Rest rest_of(bool is_any, bool reaches_half, bool passes_half) {
  return static_cast<Rest>(static_cast<int>(is_any) + static_cast<int>(reaches_half) +
                           static_cast<int>(passes_half));
}

// The least rest that moves a number away from zero. The default is ties away from zero.
struct Rounding {
  Rest positive = Rest::half;
  Rest negative = Rest::half;
  bool odd_ties_move = false;

  [[nodiscard]] constexpr bool moves_away(Rest rest, bool is_negative, bool is_odd) const {
    const int tie_break = static_cast<int>(odd_ties_move && is_odd);
    return static_cast<int>(rest) + tie_break >=
           static_cast<int>(is_negative ? negative : positive);
  }
};

inline constexpr Rounding toward_zero{Rest::never, Rest::never};
inline constexpr Rounding ties_to_even{Rest::above_half, Rest::above_half, true};

inline constexpr auto roundings = std::to_array<Keyword<Rounding>>({
    {"half_up", {}},
    {"half_even", ties_to_even},
    {"half_down", {Rest::above_half, Rest::above_half}},
    {"up", {Rest::below_half, Rest::below_half}},
    {"down", toward_zero},
    {"ceiling", {Rest::below_half, Rest::never}},
    {"floor", {Rest::never, Rest::below_half}},
});

}  // namespace reckon
