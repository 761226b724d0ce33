// How a table-valued function is defined. It takes the same parameter types as a scalar does.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>

#include "base/heap.hpp"
#include "date/buckets.hpp"
#include "functions/day_list.hpp"
#include "functions/definition.hpp"

namespace reckon {

// What a scan is opened with.
struct Scan {
  Period period;
  std::span<const Input> arguments;
  DayList& days;  // which a totals table fills, and which outlasts the scan
  const Heap& heap;
};

struct Table {
  // Which columns it has, and which arguments.
  enum class Shape : std::uint8_t { period_buckets, date_buckets, period_totals };

  const char* name;
  Shape shape;
  Result<Buckets> (*open)(const Scan& scan);
  Period period = Period::year;
  const char* default_option = nullptr;  // what a bucket table shows for an omitted last argument
};

// Those that were not given keep their defaults.
template <class... Parameters>
Result<std::tuple<Parameters...>> read_all(std::span<const Input> arguments) {
  Error failure;
  std::size_t index = 0;
  const auto read_next = [&]<class T>(As<T> wanted) {
    const Result<T> value = index < arguments.size() ? read_as(arguments[index], wanted) : T{};
    failure = failure_to_report(failure, value.error().about(static_cast<int>(index++)));
    return *value;
  };
  const std::tuple<Parameters...> parameters{read_next(As<Parameters>())...};
  return failure.fault == Fault::none ? Result<std::tuple<Parameters...>>(parameters) : failure;
}

}  // namespace reckon
