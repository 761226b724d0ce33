#include "import/bank/audit.hpp"

#include "import/bank/stray_money.hpp"
#include "ledger/stated_balances.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

class Audit {
 public:
  Audit(const BankFile& file, const Reading& reading, Findings& findings, Refusal& refuse)
      : file_(file),
        reading_(reading),
        findings_(findings),
        counts_(findings.counts),
        refuse_(refuse) {}
  ~Audit() {
    days_.release(heap_);
    stated_.release(heap_);
  }
  Audit(const Audit&) = delete;
  Audit& operator=(const Audit&) = delete;

  Status run() {
    RECKON_CHECK(stray_money_.find_columns());
    Entries entries(file_.plan.layout, file_.plan.roles);
    Row row;
    BankRow found;
    for (std::size_t i = 0; i < file_.plan.roles.entries; ++i) {
      const Entries start = entries;
      entries.next(row);
      RECKON_CHECK(reader_.read(row, found));
      if (found.kind == BankRow::Kind::entry) [[likely]] {
        RECKON_CHECK(add_entry(row, found, start));
      } else {
        RECKON_CHECK(add_other(row, found));
      }
    }
    for (const Cell& value : reader_.side_values()) {
      counts_.sides.add(value);
    }
    RECKON_CHECK(add_balance_rows());
    return check_balances();
  }

 private:
  Status add_entry(const Row& row, const BankRow& found, const Entries& start) {
    if (undated_) [[unlikely]] {
      return refuse_undated();
    }
    const int day = day_number(*found.day);
    if (++counts_.entries == 1) {
      counts_.ends[0] = start;
      counts_.days_of_ends = {day, day};
    }
    counts_.days.rises += static_cast<std::size_t>(day > counts_.days_of_ends[1]);
    counts_.days.falls += static_cast<std::size_t>(day < counts_.days_of_ends[1]);
    counts_.ends[1] = start;
    counts_.days_of_ends[1] = day;
    counts_.days.first = std::min(counts_.days.first, day);
    counts_.days.last = std::max(counts_.days.last, day);
    for (; placed_ < findings_.balance_rows.size(); ++placed_) {
      findings_.balance_rows[placed_].below = day;
    }
    note_cells(row, found);
    ++counts_.records;
    const Number amount(found.amount);
    if (found.balance.is_there) {
      ++counts_.entries_with_balance;
      RECKON_CHECK(add_balance(*found.day, found.balance.amount, &amount));
    }
    return days_.add(*found.day, 1, amount, 1, heap_);
  }

  void note_cells(const Row& row, const BankRow& found) {
    add_to_sums(found);
    for (std::size_t i = 0; i < reading_.amount.size; ++i) {
      const Money& part = found.parts[i];
      const std::size_t place = found.side < 0 ? 1 : i;
      counts_.signs.with_cr_or_dr += static_cast<std::size_t>(part.has_side);
      counts_.signs.negatives[place] +=
          static_cast<std::size_t>(!part.has_side && part.amount.coefficient < 0);
      counts_.signs.positives[place] +=
          static_cast<std::size_t>(!part.has_side && part.amount.coefficient > 0);
      if (part.unit != 0 && part.unit != unit_) {
        const std::size_t column = reading_.amount.all_terms[i].column;
        counts_.currencies[unit_ == 0 ? 0 : 1] = {row.line, row.text_at(column)};
        counts_.column_of_second_currency = column;
        unit_ = unit_ == 0 ? part.unit : unit_;
      }
    }
    for (std::size_t i = 0; i < findings_.values.size(); ++i) {
      const Profile& column = file_.sample.columns[i];
      if (!findings_.values[i].are_many() && column.numbers <= Numbers::blank && !column.has_days) {
        findings_.values[i].add(is_empty_cell(row.text_at(i)) ? Cell{} : row.cells[i]);
      }
    }
  }

  void add_to_sums(const BankRow& found) {
    for (std::size_t i = 0; reading_.amount.size == 2 && i < counts_.sums.size(); ++i) {
      std::optional<SmallDecimal>& sum = counts_.sums[i];
      sum = sum ? add(*sum, found.parts[i].amount, 1) : std::nullopt;
    }
  }

  [[gnu::noinline]] Status add_other(const Row& row, const BankRow& found) {
    if (found.kind == BankRow::Kind::skipped) {
      ++counts_.skipped;
      add_to_sums(found);
      return success;
    }
    RECKON_CHECK(found.day && found.kind != BankRow::Kind::label ? stray_money_.check(row, refuse_)
                                                                 : success);
    if (found.kind == BankRow::Kind::balance) {
      ++counts_.records;
      return add_balance(*found.day, found.balance.amount, nullptr);
    }
    if (found.kind == BankRow::Kind::label) {
      return findings_.balance_rows.push(
          {{row.line, row.text},
           found.label,
           row.cells[found.label.column],
           found.balance.amount,
           found.day ? std::optional{day_number(*found.day)} : std::nullopt,
           counts_.entries != 0 ? std::optional{counts_.days_of_ends[1]} : std::nullopt});
    }
    counts_.left_out.add({row.line, row.text});
    if (found.kind != BankRow::Kind::undated) {
      return success;
    }
    const Cell day = row.cell_at(reading_.day);
    // Below the last entry it is left out, unless its date is only an impossible one.
    const bool is_meant_as_date =
        std::ranges::count_if(day.text, is_digit) >= 4 && std::ranges::none_of(day.text, is_letter);
    if (!undated_ || is_meant_as_date) {
      undated_ = {row.line, row.text};
      undated_cell_ = day;
    }
    return is_meant_as_date || counts_.entries == 0 ? refuse_undated() : Status(success);
  }

  Error refuse_undated() {
    return refuse_(
        "{} has an amount and no date under {}: give it one, or if it is no entry, leave such rows "
        "out with {}",
        undated_, Quoted{file_.name(reading_.day)},
        file_.option(Kind::skip, reading_.day, undated_cell_));
  }

  Status add_balance(Date day, SmallDecimal figure, const Number* amount) {
    ++counts_.balances;
    return stated_.add(day, figure, amount, heap_);
  }

  Status add_balance_rows() {
    const std::span<BalanceRow> rows = findings_.balance_rows;
    place_balance_rows(rows, counts_.days, counts_.balances != 0);
    const bool stores_some =
        counts_.balances != 0 || std::ranges::any_of(rows, &BalanceRow::is_stored);
    for (const BalanceRow& row : rows) {
      counts_.records += static_cast<std::size_t>(row.is_stored);
      if (!row.is_stored) {
        counts_.left_out.add(row.row);
      }
      if (row.day && stores_some) {
        RECKON_CHECK(add_balance(date_of_day(*row.day), row.figure, nullptr));
      }
    }
    return success;
  }

  Status check_balances() {
    days_.sort();
    DecimalBuffer buffer;
    std::optional<Disagreement> found;
    const Result<std::optional<Number>> opening = stated_.opening(days_, buffer, heap_, &found);
    if (opening || opening.fault() == Fault::no_memory) {
      return opening ? Status(success) : no_memory();
    }
    refuse_balances(found);
    return Error{Fault::ambiguous};
  }

  void refuse_balances(const std::optional<Disagreement>& found) {
    const BalanceRow* named =
        std::ranges::find_if(findings_.balance_rows, [&](const BalanceRow& row) {
          return !reading_.balance && !found
                     ? true
                     : found && row.day == found->day &&
                           is_same(row.figure, {found->stated, found->scale});
        });
    TextBuffer<1200> advice;
    if (named == findings_.balance_rows.end() && reading_.balance) {
      advice << "the balances, add " << file_.option(Kind::ignore, reading_.balance->column);
    } else {
      named = std::min<const BalanceRow*>(named, findings_.balance_rows.end() - 1);
      advice << "that row, add " << file_.option(Kind::skip, named->label.column, named->caption);
      if (!named->below) {
        advice << " or 'lines=1-" << named->row.line - 1 << '\'';
      }
    }
    if (!found) {
      refuse_(
          "the balances do not show the one with which the account opens, since the first day's "
          "rows could stand in several orders or be doubled: download a longer stretch, or to go "
          "on without {}",
          advice.text());
      return;
    }
    refuse_(
        "line {}: the bank's balance {}, so a row may be missing, doubled or pending: download the "
        "file again, or to go on without {}",
        named != findings_.balance_rows.end() ? named->row.line : line_of(*found), *found,
        advice.text());
  }

  std::size_t line_of(const Disagreement& disagreement) {
    Entries entries(file_.plan.layout, file_.plan.roles);
    std::size_t line = 0;
    Row row;
    BankRow found;
    for (std::size_t i = 0; i < file_.plan.roles.entries; ++i) {
      entries.next(row);
      if (reader_.read(row, found) && found.kind >= BankRow::Kind::entry &&
          found.balance.is_there && found.day == date_of_day(disagreement.day) &&
          (line == 0 || is_same(found.balance.amount, {disagreement.stated, disagreement.scale}))) {
        line = row.line;
      }
    }
    return line;
  }

  const BankFile& file_;
  const Reading& reading_;
  Findings& findings_;
  Findings::Counts& counts_;
  Refusal& refuse_;
  const Heap& heap_ = file_.plan.heap;
  EntryReader reader_{file_, reading_, refuse_};
  StrayMoney stray_money_{file_, reading_};
  DayTable days_{};
  StatedBalances stated_{};
  std::size_t placed_ = 0;  // balance rows that know the entry below them
  Word unit_ = 0;
  Example undated_;
  Cell undated_cell_;
};

}  // namespace

Status audit(const BankFile& file, const Reading& reading, Findings& findings, Refusal& refuse) {
  findings.counts = {};
  findings.counts.left_out = file.plan.roles.left_out;
  findings.balance_rows.clear();
  findings.values.clear();
  RECKON_CHECK(findings.values.resize(file.plan.columns.size()));
  return Audit(file, reading, findings, refuse).run();
}

}  // namespace reckon::importer
