// The core's kernels alone, without SQLite around them.
#include <benchmark/benchmark.h>

#include <string>
#include <vector>

#include "date/grid.hpp"
#include "date/shift.hpp"
#include "read/amount/amount.hpp"
#include "read/date/datetime.hpp"
#include "read/date/iso.hpp"
#include "read/period/calendar.hpp"
#include "support/decimal_operators.hpp"
#include "support/samples.hpp"

namespace reckon::test {
namespace {

// Enough inputs that the processor cannot learn their branches. Kernels are inlined, as they are
// in the adapters.
template <class Make, class Kernel>
[[gnu::flatten]] void over(benchmark::State& state, Make make, Kernel kernel) {
  constexpr std::size_t count = 1 << 16;
  Samples samples;
  std::vector<decltype(make(samples))> inputs;
  inputs.reserve(count);
  while (inputs.size() < count) {
    inputs.push_back(make(samples));
  }
  std::size_t next = 0;
  for ([[maybe_unused]] const auto round : state) {
    benchmark::DoNotOptimize(kernel(inputs[next++ % count]));
  }
}

DateTime timestamp(Samples& samples) {
  const Duration instant{samples.between(473'385'600, 1'893'456'000)};
  return *datetime_at(instant, 0);
}

std::string timestamp_text(Samples& samples) { return text_of(timestamp(samples)); }

SmallDecimal amount(Samples& samples) { return {samples.between(0, 9'999'999), 2}; }

std::string amount_text(Samples& samples) { return text_of(amount(samples)); }

// Keeps a whole date alive in one register. Copying the struct out would cost more than the kernel.
int digest(const Date& date) { return date.year ^ date.month ^ date.day; }

constexpr Unit quarter = unit_named("quarter");

BENCHMARK_CAPTURE(over, read_iso, timestamp_text,
                  [](const std::string& text) { return digest(read_iso(text)->date); });
BENCHMARK_CAPTURE(over, read_datetime, timestamp_text,
                  [](const std::string& text) { return digest(read_datetime(text)->date); });
BENCHMARK_CAPTURE(over, print_datetime, timestamp, [](const DateTime& value) {
  PrintBuffer buffer;
  benchmark::DoNotOptimize(print(buffer.data(), value));
  return buffer[0];
});
BENCHMARK_CAPTURE(over, shift_quarter, timestamp, [](const DateTime& value) {
  return digest(shift(value, quarter, 1, Direction::back)->date);
});
BENCHMARK_CAPTURE(over, floor_quarter, timestamp, [](const DateTime& value) {
  return digest(Grid{step_of(quarter, 1)}.find(Boundary::floor, value)->date);
});
BENCHMARK_CAPTURE(over, nrf_quarter, timestamp,
                  [nrf = *read_calendar("nrf")](const DateTime& value) {
                    return nrf.place_of(Period::quarter, value.date).index;
                  });
BENCHMARK_CAPTURE(over, read_plain_decimal, amount_text,
                  [](const std::string& text) { return read_plain_decimal(text); });
BENCHMARK_CAPTURE(over, read_amount, amount_text, [](const std::string& text) {
  DecimalBuffer buffer;
  return read_amount(text, buffer)->number.scale();
});
BENCHMARK_CAPTURE(over, subtract_small, amount, [](SmallDecimal value) {
  return add(value, {1999, 2}, -1);
});
BENCHMARK_CAPTURE(over, subtract_decimal, amount,
                  [](SmallDecimal value) { return (Decimal(value) - Decimal(1999)).scale(); });

}  // namespace
}  // namespace reckon::test
