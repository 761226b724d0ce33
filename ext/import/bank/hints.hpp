// What the caller's options say about an account's columns and rows.
#pragma once

#include <optional>
#include <span>

#include "import/columns/column.hpp"
#include "import/options.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

// An option, with the column that it names.
struct Hint {
  BankOption::Kind kind;
  std::size_t column = 0;
  std::optional<std::string_view> value{};

  [[nodiscard]] bool matches(const Cell& cell) const;
};

class Hints {
 public:
  explicit Hints(const Heap& heap) : hints_(heap) {}

  Status read(std::span<const BankOption> options, std::span<const Column> columns,
              Refusal& refuse);

  [[nodiscard]] std::span<const Hint> all() const { return hints_; }

  // Of the first such option.
  [[nodiscard]] std::optional<std::size_t> column_of(BankOption::Kind kind) const;
  [[nodiscard]] bool names(BankOption::Kind kind, std::size_t column) const;

  // The column whose values in= and out= name, and the side that they give that one, or 0.
  [[nodiscard]] std::optional<std::size_t> sides_column() const { return sides_column_; }
  [[nodiscard]] int side_of(const Cell& cell) const;

  // By only= and skip=.
  [[nodiscard]] bool takes(const Row& row) const { return !has_filter_ || passes_filters(row); }

 private:
  [[nodiscard]] bool passes_filters(const Row& row) const;
  Status check_together(Refusal& refuse);

  List<Hint> hints_;
  bool has_filter_ = false;
  std::optional<std::size_t> sides_column_;
};

// An option as the caller would write it in SQL: 'only=Currency=EUR'.
struct OptionText {
  BankOption::Kind kind;
  std::string_view column;
  std::optional<Cell> value{};
};

Writer& operator<<(Writer& out, const OptionText& option);

}  // namespace reckon::importer
