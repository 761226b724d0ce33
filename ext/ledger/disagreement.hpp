// A balance that was stated for a day, beside the one that the entries give, for a message.
#pragma once

#include <cstdint>

#include "date/write.hpp"
#include "decimal/number.hpp"

namespace reckon {

// It is small enough to be an Error's detail, so it leaves out figures of over 18 digits.
struct Disagreement {
  Disagreement() = default;
  Disagreement(int day_number, const Number& stated_balance, const Number& given_balance)
      : day(day_number), scale(std::max(stated_balance.scale(), given_balance.scale())) {
    const auto at_our_scale = [this](const Number& number) {
      return number.small() != nullptr ? at_scale(*number.small(), scale) : std::nullopt;
    };
    const std::optional<SmallDecimal> a = at_our_scale(stated_balance);
    const std::optional<SmallDecimal> b = at_our_scale(given_balance);
    if (a && b) {
      stated = a->coefficient;
      given = b->coefficient;
    }
  }

  std::int64_t stated = 0;
  std::int64_t given = 0;
  int day = 0;
  int scale = 0;
};

inline Writer& operator<<(Writer& out, const Disagreement& found) {
  out << "on " << date_of_day(found.day);
  const SmallDecimal stated{found.stated, found.scale};
  if (found.stated == found.given) {
    return found.stated == 0 ? out << " is not the one that the entries give"
                             : out << " is " << stated
                                   << " in one row, which no order of that day's entries gives";
  }
  const SmallDecimal given{found.given, found.scale};
  DecimalBuffer buffer;
  const bool is_more = found.given > found.stated;
  return out << " is " << stated << ", but the entries give " << given << ", which is "
             << add(is_more ? given : stated, is_more ? stated : given, -1, buffer)
             << (is_more ? " more" : " less");
}

}  // namespace reckon
