// How a table-valued function is defined. Each row is a bucket, and the first column is its start.
// A class says which buckets there are and what their columns hold, and each cursor has one of it:
//
//   static constexpr TableShape shape
//   Result<Buckets> open(const Scan&)                  missing for no rows; it may be opened again
//   Answer column(int index, const Buckets&) const     for the present bucket
//   void release(const Heap&)                          only if it takes from the heap
//
// A filter skips buckets, so a column must come from its bucket's dates, never from the row before.
#pragma once

#include <bit>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>
#include <tuple>

#include "base/heap.hpp"
#include "date/buckets.hpp"
#include "functions/argument.hpp"
#include "functions/definition.hpp"
#include "value/answer.hpp"

namespace reckon {

// Every table starts with these, though one may lack the label.
enum BucketColumn : int { start_column, stop_column, label_column, first_own_column };

Answer bucket_column(int index, const Buckets& buckets);

// A set of numbers of arguments.
constexpr unsigned arities_of(std::initializer_list<int> counts) {
  unsigned bits = 0;
  for (const int count : counts) {
    bits |= 1U << count;
  }
  return bits;
}

struct TableShape {
  // The arguments are hidden columns, after the others. The bounds are TEXT, so that a number
  // compared with one is compared as text. An argument that is a date is a BLOB, so that IN does
  // not make '20230713' a number.
  //
  // IN and OR make several scans of one table, so a row's key is its start and its arguments.
  // They may be long, so a last hidden column stands for them with their hash.
  const char* schema;
  int columns;  // that are not hidden
  const char* usage;
  unsigned arities;
  // The others may take all of an account's days, which SQLite hands over again for each scan.
  bool has_short_arguments = false;
  int as_of_column = stop_column;  // if it has one, which holds a day of the bucket

  [[nodiscard]] int fewest() const { return std::countr_zero(arities); }
  [[nodiscard]] unsigned argument_bits() const { return std::bit_floor(arities) - 1; }
  [[nodiscard]] bool has_argument(int index) const { return (argument_bits() >> index & 1) != 0; }
};

struct TableDefinition {
  const char* name;
  const TableShape* shape;
  Period period;
};

template <class Rows>
struct Table : TableDefinition {
  explicit Table(const char* sql_name, Period own_period = Period::year)
      : TableDefinition{sql_name, &Rows::shape, own_period} {}
};

// What a table is opened with. The arguments last only while it opens.
struct Scan {
  Period period;  // in the table's own name
  std::span<const Input> arguments;
  bool repeats_first_argument;  // of this cursor's last scan
  OptionCache& options;
  const Heap& heap;

  // As a scalar reads it. One that was not given has its default.
  template <class T>
  [[nodiscard, gnu::noinline]] Result<T> read(std::size_t index) const {
    T value{};
    if (index < arguments.size()) {
      const GivenArgument argument{arguments[index], options};
      RECKON_CHECK(read_argument(argument, heap, value).about(static_cast<int>(index)));
    }
    return value;
  }

  // Nothing if it was not given, or is NULL or an empty cell.
  template <class T>
  [[nodiscard]] Result<std::optional<T>> read_if_given(std::size_t index) const {
    const Result<T> value = index < arguments.size() ? read<T>(index) : missing();
    if (value.fault() == Fault::missing) {
      return std::nullopt;
    }
    return value;
  }

  // Missing if any argument is, whatever is wrong with the others.
  template <class... Parameters>
  [[nodiscard]] Result<std::tuple<Parameters...>> read_all() const {
    bool is_read = true;
    std::size_t index = 0;
    const auto read_next = [&]<class T>(std::type_identity<T> /*wanted*/) {
      const Result<T> value = read<T>(index++);
      is_read = is_read && value;
      return *value;
    };
    using All = std::tuple<Parameters...>;
    const All parameters{read_next(std::type_identity<Parameters>())...};
    return is_read ? Result<All>(parameters) : failure_among(arguments, std::type_identity<All>());
  }
};

}  // namespace reckon
