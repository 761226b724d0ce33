// One account's entries, as a source of records laid over a file's rows. It takes what the file
// proves or plainly says, and asks about the rest.
//
//   hints -> sample -> choice of columns -> audit of every row -> questions -> records
#pragma once

#include <array>
#include <string_view>

#include "import/bank/audit.hpp"
#include "import/cell_store.hpp"
#include "import/records.hpp"

namespace reckon::importer {

class BankRecords final : public Records {
 public:
  // The table starts with these.
  static constexpr std::array<std::string_view, 3> own_columns{"day", "amount", "balance"};

  BankRecords(const Plan& plan, Summary& summary, Refusal& refuse)
      : plan_(plan), summary_(summary), refuse_(refuse) {}

  // Must come first. It decides everything, and fills in the summary.
  Status open(const Options& options);

  void restart() override;
  Result<std::size_t> next(std::span<Stored> values) override;

  // An entry is matched by its day and amount, and a row with no amount by its day and balance.
  [[nodiscard]] std::span<const Column> key_columns() const override {
    return columns_.first(own_columns.size());
  }
  [[nodiscard]] Key key_of(std::span<const Stored> values) const override {
    const bool is_entry = values[1].storage != Storage::null;
    return {values.first(is_entry ? 2 : 3), is_entry};
  }

  // The values of that one of `columns()`, if it says which currency each entry is in.
  [[nodiscard]] std::span<const Cell> currencies_in(std::size_t column) const;

  // The file's name for one that is not among the table's own.
  [[nodiscard]] std::string_view heading_of(std::size_t column) const {
    return file_.name(sources_[column - own_columns.size()]);
  }

 private:
  Status list_other_columns();
  void find_record();

  const Plan& plan_;
  Summary& summary_;
  Refusal& refuse_;
  Hints hints_{plan_.heap};
  Sample sample_{plan_.heap};
  BankFile file_{plan_, hints_, sample_};
  Reading reading_;
  Findings findings_{plan_.heap};
  List<Column> stored_columns_{plan_.heap};
  List<std::size_t> sources_{plan_.heap};  // in the file, of each column after the table's own
  GrowingText read_as_{plan_.heap};

  EntryReader reader_{file_, reading_, refuse_};
  CellStore store_{plan_};
  Entries entries_{plan_.layout, plan_.roles};
  std::size_t balance_rows_passed_ = 0;
  Row row_;
  BankRow found_;
};

}  // namespace reckon::importer
