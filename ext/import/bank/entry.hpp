// What one of a file's rows is to its account, by a reading.
#pragma once

#include <optional>

#include "import/bank/bank_file.hpp"
#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

struct BankRow {
  enum class Kind : std::uint8_t {
    nothing,  // It has no amount and no balance.
    skipped,  // by only= or skip=
    undated,  // and has an amount, or what might be one
    entry,
    balance,  // with a day and no amount
    label,    // It calls itself an opening or closing balance, which is its `balance`.
  };

  Kind kind = Kind::nothing;
  std::optional<Date> day;     // A row that is nothing has one only if it might have been an entry.
  std::array<Money, 2> parts;  // the cells of the amount's terms
  int side = 0;
  SmallDecimal amount;
  Money balance;  // with its sign
  Label label{};
};

class EntryReader {
 public:
  EntryReader(const BankFile& file, const Reading& reading, Refusal& refuse)
      : file_(file), reading_(reading), refuse_(refuse) {}

  // Fails for a dated row whose amount, side or balance cannot be read.
  Status read(const Row& row, BankRow& found) {
    return read(row, label_of(row, file_.sample.columns), found);
  }

  // For a row whose label is known already.
  Status read(const Row& row, const std::optional<Label>& label, BankRow& found);

  // Those that have given a side so far.
  [[nodiscard]] std::span<const Cell> side_values() const { return side_values_.values(); }

 private:
  Status read_labelled(const Row& row, bool is_amount_read, BankRow& found);
  Status read_amount(const Row& row, BankRow& found);
  int remembered_side(const Cell& cell);
  Error refuse_cell(const Row& row, std::size_t column);

  const BankFile& file_;
  const Reading& reading_;
  Refusal& refuse_;
  FewValues side_values_;
  std::array<int, FewValues::most> sides_{};
};

}  // namespace reckon::importer
