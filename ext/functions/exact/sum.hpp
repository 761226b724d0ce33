// The state of typed_sum. It holds only exact totals and counts, so a value can leave a window as
// exactly as it came in, and no error can depend on the order of the rows.
#pragma once

#include <array>
#include <cstdint>
#include <numeric>
#include <optional>

#include "base/result.hpp"
#include "decimal/accumulator.hpp"
#include "read/amount/common_currency.hpp"
#include "typed/convert.hpp"
#include "typed/operand.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

// What a number came as, which decides whether the total is an INTEGER and whether it is valid.
enum class Addend : std::uint8_t {
  decimal,
  integer_string,
  point_or_group,
  comma_is_mark,
  integer
};

// The first four are those of Spelling.
constexpr Addend addend_of(Spelling spelling) { return static_cast<Addend>(spelling); }

// In each call a weight of 1 puts the value in, and -1 takes it out again.

// Any values at all.
class MixedSum {
 public:
  // That many numbers of one kind and scale, which add up to `sum`.
  Status add_many(SmallDecimal sum, Addend addend, Currency currency, std::int64_t count,
                  const Heap& heap) {
    numbers_[static_cast<std::size_t>(addend)] += count;
    RECKON_CHECK(currencies_.add(currency, count, heap));
    return total_.add_many(sum, count, heap);
  }

  Status add(Number number, Addend addend, Currency currency, int weight, const Heap& heap) {
    numbers_[static_cast<std::size_t>(addend)] += weight;
    RECKON_CHECK(currencies_.add(currency, weight, heap));
    return total_.add(number, weight, heap);
  }

  Status add(const Interval& interval, int weight, const Heap& heap);

  [[nodiscard]] Answer result() const;
  [[nodiscard]] Result<Number> total_of_numbers(DecimalBuffer& buffer) const;

  [[nodiscard]] std::int64_t count() const {
    return std::accumulate(numbers_.begin(), numbers_.end(), std::int64_t{0});
  }
  [[nodiscard]] bool has_intervals() const { return intervals_ != 0; }

  void release(const Heap& heap) const {
    total_.release(heap);
    currencies_.release(heap);
  }

 private:
  [[nodiscard]] std::int64_t count_of(Addend addend) const {
    return numbers_[static_cast<std::size_t>(addend)];
  }
  [[nodiscard]] Answer total_of_intervals() const;

  std::array<std::int64_t, 5> numbers_{};
  std::int64_t intervals_ = 0;
  std::array<std::int64_t, field_rows.size()> field_uses_{};  // as either end of a qualifier
  CurrencyCount currencies_{};
  Accumulator total_;  // of the numbers, or of the intervals' months or seconds
};

// Numbers of one kind, scale and currency, until anything else makes it take a MixedSum from the
// heap. It has no constructor, because zeroed memory is an empty one, and a host hands over just
// that.
class Sum {
 public:
  Status add(int weight, const Heap& heap, const Input& input) {
    if (std::optional<SmallDecimal> plain = read_plain_decimal(input.text)) {
      return add(*plain, addend_of(spelling_of_plain(input.text, *plain)), weight, heap);
    }
    if (input.storage == Storage::integer || input.storage == Storage::real) {
      RECKON_TRY(number, as_number(input));
      return add(number, input.storage == Storage::real ? Addend::decimal : Addend::integer, weight,
                 heap);
    }
    return add_by_grammar(input, weight, heap);
  }

  // Missing over no values.
  [[nodiscard]] Answer result() const {
    if (mixed_ != nullptr) {
      return mixed_->result();
    }
    if (count_ == 0) {
      return missing();
    }
    return addend_ == Addend::integer ? Answer(sum_) : Answer(SmallDecimal{sum_, scale_});
  }

  // Missing over no values. Unlike result(), it may have any number of digits.
  [[nodiscard]] Result<Number> total_of_numbers(DecimalBuffer& buffer) const {
    if (mixed_ != nullptr) {
      return mixed_->total_of_numbers(buffer);
    }
    return count_ != 0 ? Result<Number>(SmallDecimal{sum_, scale_}) : missing();
  }

  // Intervals are not counted.
  [[nodiscard]] std::int64_t count() const { return mixed_ != nullptr ? mixed_->count() : count_; }
  [[nodiscard]] bool has_intervals() const { return mixed_ != nullptr && mixed_->has_intervals(); }

  void release(const Heap& heap) const {
    if (mixed_ != nullptr) {
      mixed_->release(heap);
      heap.release(mixed_);
    }
  }

 private:
  Status add(Number number, Addend addend, int weight, const Heap& heap, Currency currency = {}) {
    if (const SmallDecimal* small = number.small();
        mixed_ == nullptr && small != nullptr &&
        (count_ == 0 || (small->scale == scale_ && addend == addend_ && currency == currency_))) {
      if (auto sum = reckon::add(SmallDecimal{sum_, small->scale}, *small, weight)) {
        sum_ = sum->coefficient;
        count_ += weight;
        scale_ = small->scale;
        addend_ = addend;
        currency_ = currency;
        return success;
      }
    }
    return mixed_ != nullptr || become_mixed(heap)
               ? mixed_->add(number, addend, currency, weight, heap)
               : no_memory();
  }

  Status add_by_grammar(const Input& input, int weight, const Heap& heap);
  Status add(const Interval& interval, int weight, const Heap& heap);
  Status add_text(const Value& text, DecimalBuffer& buffer, int weight, const Heap& heap);
  bool become_mixed(const Heap& heap);

  std::int64_t sum_;
  std::int64_t count_;
  int scale_;
  Addend addend_;
  Currency currency_;
  MixedSum* mixed_;
};

// At that size a group's state can reuse the block that held the last group's text.
static_assert(sizeof(Sum) <= 32);

}  // namespace reckon::functions
