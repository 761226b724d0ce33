#include "import/bank/bank_records.hpp"

#include "date/write.hpp"
#include "decimal/real.hpp"
#include "import/bank/row_questions.hpp"
#include "import/bank/verdict.hpp"

namespace reckon::importer {
namespace {

void store_money(bool is_there, SmallDecimal amount, Stored& value) {
  value.storage = is_there ? Storage::real : Storage::null;
  value.real = nearest_real(amount);
}

}  // namespace

Status BankRecords::open(const Options& options) {
  RECKON_CHECK(hints_.read(options.bank, plan_.columns, refuse_));
  RECKON_CHECK(take_sample(plan_, hints_, sample_));
  // With no entries, nothing shows what the columns are.
  const bool has_entries = plan_.roles.entries != 0;
  if (has_entries) {
    RECKON_TRY(reading, settle_reading(file_, options, findings_, refuse_));
    reading_ = reading;
    write_read_as(read_as_, file_, reading_, findings_);
    summary_.left_out = findings_.counts.left_out;
  }
  size_ = findings_.counts.records;
  for (const std::string_view name : own_columns) {
    const bool is_day = name == own_columns[0];
    RECKON_CHECK(stored_columns_.push({.name = name,
                                       .holds = is_day ? Holds::dates : Holds::reals,
                                       .has_days = is_day,
                                       .dates = size_,
                                       .order = FieldOrder::ymd}));
  }
  RECKON_CHECK(has_entries ? list_other_columns() : success);
  columns_ = stored_columns_;
  summary_.bank = {read_as_.text(), findings_.is_checked(), findings_.counts.skipped};
  return read_as_.status();
}

Status BankRecords::list_other_columns() {
  for (std::size_t i = 0; i < plan_.columns.size(); ++i) {
    const bool is_used = reading_.is_amount_or_balance(i) ||
                         (i == reading_.day && !plan_.evidence[i].dates.has_time);
    if (!is_used) {
      Column column = plan_.columns[i];
      column.name = column.stored_name;
      RECKON_CHECK(stored_columns_.push(column));
      RECKON_CHECK(sources_.push(i));
    }
  }
  return success;
}

std::span<const Cell> BankRecords::currencies_in(std::size_t column) const {
  if (column < own_columns.size()) {
    return {};
  }
  const std::size_t source = sources_[column - own_columns.size()];
  return is_of_currencies(file_, findings_, source) ? findings_.values[source].values()
                                                    : std::span<const Cell>();
}

void BankRecords::restart() {
  entries_ = {plan_.layout, plan_.roles};
  balance_rows_passed_ = 0;
  summary_.doubtful.count = 0;
}

void BankRecords::find_record() {
  const List<BalanceRow>& balance_rows = findings_.balance_rows;
  for (;;) {
    entries_.next(row_);
    if (balance_rows_passed_ < balance_rows.size() &&
        balance_rows[balance_rows_passed_].row.line == row_.line) {
      if (const BalanceRow& row = balance_rows[balance_rows_passed_++]; row.is_stored) {
        found_.kind = BankRow::Kind::label;
        found_.day = date_of_day(*row.day);
        found_.balance = {row.figure, 0, true};
        return;
      }
      continue;
    }
    // All that could fail here is a row with a label and no figure, which is no record.
    if (reader_.read(row_, std::nullopt, found_) && found_.kind >= BankRow::Kind::entry) {
      return;
    }
  }
}

Result<std::size_t> BankRecords::next(std::span<Stored> values) {
  find_record();
  values[0].storage = Storage::text;
  values[0].text = {values[0].printed.data(),
                    print(values[0].printed.data(), DateTime{*found_.day})};
  const bool is_entry = found_.kind == BankRow::Kind::entry;
  store_money(is_entry, found_.amount, values[1]);
  store_money(found_.balance.is_there, found_.balance.amount, values[2]);
  bool is_doubtful = is_entry && row_.line == plan_.roles.doubtful_total;
  for (std::size_t i = own_columns.size(); i < values.size(); ++i) {
    is_doubtful = !store_.store(row_, sources_[i - own_columns.size()], columns_[i], values[i]) ||
                  is_doubtful;
  }
  if (is_doubtful || has_hidden_entry(row_, plan_)) {
    summary_.doubtful.add({row_.line, row_.text});
  }
  RECKON_CHECK(store_.finish(row_, values));
  return row_.line;
}

}  // namespace reckon::importer
