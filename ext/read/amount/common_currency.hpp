// Amounts may be added up only if there is one currency that they could all be in.
//
//   $5, 7 USD and 1 can, but $5, 7 USD and 1 CAD cannot
#pragma once

#include <cstdint>

#include "base/heap.hpp"
#include "base/result.hpp"
#include "read/amount/currency.hpp"

namespace reckon {

// It is empty when its memory is zeroed.
class CommonCurrency {
 public:
  Status add(Currency currency) {
    return !currency || currency == narrowest_ ? Status(success) : narrow(currency);
  }

 private:
  Status narrow(Currency currency);

  std::uint64_t ruled_out_;  // a bit for each of the first's codes
  Currency first_;
  Currency narrowest_;  // the latest that ruled one out
};

inline Status check_currencies(Currency a, Currency b) {
  if (!a || !b) [[likely]] {
    return success;
  }
  CommonCurrency common{};
  RECKON_CHECK(common.add(a));
  return common.add(b);
}

// The same for a window, whose amounts leave again. It is empty when its memory is zeroed.
class CurrencyCount {
 public:
  // A negative count takes amounts out.
  Status add(Currency currency, std::int64_t count, const Heap& heap) {
    return currency ? add_named(currency, count, heap) : success;
  }
  [[nodiscard]] Status check() const { return by_id_ == nullptr ? Status(success) : check_all(); }
  void release(const Heap& heap) const {
    if (by_id_ != nullptr) {
      heap.release(by_id_);
    }
  }

 private:
  Status add_named(Currency currency, std::int64_t count, const Heap& heap);
  [[nodiscard]] Status check_all() const;

  Currency only_;
  std::int64_t count_;
  std::int64_t* by_id_;  // once there have been two at a time
};

}  // namespace reckon
