// The seam between reading and writing. Merging and writing see only a source of records, so one
// source may be laid over another, and no writer knows of CSV.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/result.hpp"
#include "import/columns/column.hpp"
#include "value/input.hpp"

namespace reckon::importer {

// A cell as a table stores it.
struct Stored {
  Storage storage = Storage::null;
  bool is_transient = false;  // Its text lasts only until the next record is read.
  std::int64_t integer = 0;
  double real = 0;
  std::string_view text{};
  std::array<char, 40> printed{};  // where the text of a date may lie
};

// What a merge compares of a record, or of a table's row.
struct Key {
  std::span<const Stored> values;
  bool must_agree = true;  // Otherwise a download may lack it although it covers that day.
};

// By itself it has no records. A pure virtual function would need the C++ runtime.
class Records {
 public:
  [[nodiscard]] std::span<const Column> columns() const { return columns_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  // Goes back to before the first record.
  virtual void restart() {}

  // Gives a value for each column, and returns the record's line. It may be called size() times.
  virtual Result<std::size_t> next(std::span<Stored> /*values*/) { return std::size_t{0}; }

  // The first columns, which are all that `key_of` reads.
  [[nodiscard]] virtual std::span<const Column> key_columns() const { return columns_; }
  [[nodiscard]] virtual Key key_of(std::span<const Stored> values) const { return {values}; }

 protected:
  ~Records() = default;

  std::span<const Column> columns_;
  std::size_t size_ = 0;
};

}  // namespace reckon::importer
