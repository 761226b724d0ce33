#include "functions/exact/sum.hpp"

#include <new>

#include "functions/exact/mark_count.hpp"
#include "read/interval/interval.hpp"
#include "typed/literal.hpp"

namespace reckon::functions {
namespace {

Error cannot_be_summed(const Type& type) {
  return invalid("cannot be summed: its type is {}, not a number or an interval", type);
}

}  // namespace

Status Sum::add_by_grammar(const Input& input, int weight, const Heap& heap) {
  RECKON_TRY(value, value_of(input));
  if (value.as<String>() != nullptr) {
    return add_text(value, *input.buffer, weight, heap);
  }
  const Kind kind = value.type.kind();
  if (kind > Kind::decimal) {
    return cannot_be_summed(value.type);
  }
  RECKON_TRY(number, as_number(value, *input.buffer));
  const bool is_integer_string = kind == Kind::string && number.scale() == 0;
  const Addend otherwise = is_integer_string ? Addend::integer_string : Addend::decimal;
  return add(number, kind == Kind::integer ? Addend::integer : otherwise, weight, heap);
}

// Unlike an operand, text here cannot mean a TIME, so a clock is a length of time.
Status Sum::add_text(const Value& text, DecimalBuffer& buffer, int weight, const Heap& heap) {
  if (Interval printed; read_printed_interval(text.as<String>()->text, printed)) {
    return add(printed, weight, heap);
  }
  Result<Amount> amount = as_amount(text, buffer);
  if (amount) {
    const bool is_string = text.type.declared
                               ? amount->number.scale() == 0
                               : amount->spelling == Spelling::integer && amount->number.to_int64();
    const Addend otherwise =
        amount->spelling == Spelling::integer ? Addend::decimal : addend_of(amount->spelling);
    return add(amount->number, is_string ? Addend::integer_string : otherwise, weight, heap,
               amount->currency);
  }
  if (text.type.declared || amount.fault() == Fault::missing) {
    return amount.error();
  }
  const Result<Interval> interval = as_interval(text);
  if (interval.fault() != Fault::unrecognised) {
    return interval ? add(*interval, weight, heap) : interval.error();
  }
  RECKON_TRY(other, recognise_by_grammar({Storage::text, text.as<String>()->text, 0, 0, &buffer}));
  return cannot_be_summed(other.type);
}

Status Sum::add(const Interval& interval, int weight, const Heap& heap) {
  return mixed_ != nullptr || become_mixed(heap) ? mixed_->add(interval, weight, heap)
                                                 : no_memory();
}

bool Sum::become_mixed(const Heap& heap) {
  void* block = heap.allocate(sizeof(MixedSum));
  mixed_ = block != nullptr ? new (block) MixedSum : nullptr;
  return mixed_ != nullptr && mixed_->add_many({sum_, scale_}, addend_, currency_, count_, heap);
}

Status MixedSum::add(const Interval& interval, int weight, const Heap& heap) {
  intervals_ += weight;
  field_uses_[static_cast<std::size_t>(interval.qualifier.leading)] += weight;
  field_uses_[static_cast<std::size_t>(interval.qualifier.trailing)] += weight;
  const std::int64_t fraction =
      interval.amount.nanos / power_of_ten(max_time_scale - interval.scale);
  RECKON_CHECK(total_.add(SmallDecimal{interval.amount.seconds}, weight, heap));
  return total_.add(SmallDecimal{fraction, interval.scale}, weight, heap);
}

Result<Number> MixedSum::total_of_numbers(DecimalBuffer& buffer) const {
  if (count() == 0) {
    return missing();
  }
  if (has_intervals()) {
    return no_answer("an INTERVAL and a number cannot be summed together");
  }
  RECKON_CHECK(check_marks(count_of(Addend::point_or_group), count_of(Addend::comma_is_mark)));
  RECKON_CHECK(currencies_.check());
  return total_.total(buffer);
}

Answer MixedSum::result() const {
  if (count() == 0 && has_intervals()) {
    return total_of_intervals();
  }
  DecimalBuffer buffer;
  RECKON_TRY(total, total_of_numbers(buffer));
  // As in the result-type table, an integer with a STRING is an INTEGER, and two STRINGs are not.
  if (count_of(Addend::integer) != 0 &&
      count_of(Addend::integer) + count_of(Addend::integer_string) == count()) {
    if (std::optional<std::int64_t> whole = total.to_int64()) {
      return *whole;
    }
    return no_answer("the total is out of range for a 64-bit INTEGER: sum to_decimal(x) instead");
  }
  if (total.is_longer_than(max_precision)) {
    return no_answer(
        "the total is out of range: it has over {} digits, the most that max_digits can allow",
        max_precision);
  }
  return total;
}

Answer MixedSum::total_of_intervals() const {
  Qualifier span{Field::second, Field::year};
  for (std::size_t i = 0; i < field_uses_.size(); ++i) {
    if (const auto field = static_cast<Field>(i); field_uses_[i] != 0) {
      span = span.spanning({field, field});
    }
  }
  if (is_year_month(span.leading) != is_year_month(span.trailing)) {
    return no_answer("a year-month INTERVAL and a day-time INTERVAL cannot be summed together");
  }
  DecimalBuffer buffer;
  const Decimal total = total_.total(buffer).decimal();
  Interval interval{span,
                    Duration::of(total.digits_at(0, int64_digits),
                                 total.digits_at(-max_time_scale, max_time_scale)),
                    total.scale()};
  if (total.precision() - total.scale() > int64_digits || !interval.is_in_range()) {
    return interval_result_out_of_range();
  }
  return interval;
}

}  // namespace reckon::functions
