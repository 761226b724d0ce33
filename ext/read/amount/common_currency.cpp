#include "read/amount/common_currency.hpp"

#include <memory>

namespace reckon {

Status CommonCurrency::narrow(Currency currency) {
  const std::string_view codes = codes_of(currency);
  if (codes.empty()) {
    return success;
  }
  if (!first_) {
    first_ = narrowest_ = currency;
    return success;
  }
  const std::uint64_t before = ruled_out_;
  bool is_any_left = false;
  std::uint64_t bit = 1;
  for (Scanner list(codes_of(first_)); !list.at_end(); bit <<= 1) {
    const std::string_view code = head(list.take_bytes(4), 3);
    if ((before & bit) == 0) {
      const bool is_left = is_listed(code, codes);
      ruled_out_ |= is_left ? 0 : bit;
      is_any_left = is_any_left || is_left;
    }
  }
  if (!is_any_left) {
    return no_answer(
        "the amounts are in two currencies, {} and {}: total each apart with GROUP BY, or convert "
        "one with money_mul(x, rate)",
        narrowest_, currency);
  }
  narrowest_ = ruled_out_ != before ? currency : narrowest_;
  return success;
}

Status CurrencyCount::add_named(Currency currency, std::int64_t count, const Heap& heap) {
  if (by_id_ == nullptr && (count_ == 0 || currency == only_)) {
    only_ = currency;
    count_ += count;
    return success;
  }
  if (by_id_ == nullptr) {
    by_id_ = heap.allocate_array<std::int64_t>(currency_ids);
    if (by_id_ == nullptr) {
      return no_memory();
    }
    std::uninitialized_value_construct_n(by_id_, currency_ids);
    by_id_[only_.id] = count_;
  }
  by_id_[currency.id] += count;
  return success;
}

Status CurrencyCount::check_all() const {
  CommonCurrency common{};
  for (std::uint16_t id = 0; id < currency_ids; ++id) {
    RECKON_CHECK(by_id_[id] != 0 ? common.add({id}) : success);
  }
  return success;
}

}  // namespace reckon
