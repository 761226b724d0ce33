// SQLite keeps what a function attaches to a constant argument, and finding it there is quicker
// than comparing the argument's bytes with the option cache. That is worth 0.1 on the benchmark's
// quarter_floor(ts, 5, origin), which would miss its target without it.
//
// Attaching allocates, and only trying shows whether an argument is constant. So a cached value is
// attached on its eighth use. If it is found attached later, its count starts again, for the next
// statement. If not, the next try is 65,536 uses away, when the count has wrapped round.
#pragma once

#include <cstdint>
#include <utility>

#include "functions/option_cache.hpp"
#include "sqlite/api.hpp"
#include "sqlite/heap.hpp"

namespace reckon::sqlite {

template <class T>
struct Attached {
  T value;
  std::uint16_t* uses_to_restart;  // until it is first found
};

template <class T>
bool find_attached(sqlite3_context* context, int index, T& value) {
  auto* attached = static_cast<Attached<T>*>(sqlite3_get_auxdata(context, index));
  if (attached == nullptr) {
    return false;
  }
  if (attached->uses_to_restart != nullptr) [[unlikely]] {
    *std::exchange(attached->uses_to_restart, nullptr) = 0;
  }
  value = attached->value;
  return true;
}

// Without the memory for a copy, the argument is simply read again.
template <class T>
void attach(sqlite3_context* context, int index, const T& value, std::uint16_t* uses) {
  if (auto* attached = allocate<Attached<T>>(value, uses)) {
    sqlite3_set_auxdata(context, index, attached, heap.release);
  }
}

template <class T>
void attach_if_often_used(sqlite3_context* context, int index, KeptReading<T>& reading) {
  if (++reading.uses == 8) [[unlikely]] {
    attach(context, index, reading.value, &reading.uses);
  }
}

}  // namespace reckon::sqlite
