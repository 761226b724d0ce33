#include "import/bank/row_questions.hpp"

#include "date/write.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

bool is_currency(const Cell& cell) {
  Scanner in(cell.text);
  const bool is_code = std::ranges::all_of(cell.text, is_upper) && take_currency_code(in);
  return cell.text.empty() || ((is_code || take_currency_symbol(in)) && in.at_end());
}

// An option for each of a column's values.
struct Filters {
  const BankFile& file;
  std::size_t column;
  std::span<const Cell> values;
};

Writer& operator<<(Writer& out, const Filters& filters) {
  const char* joint = "";
  for (const Cell& value : filters.values) {
    const Kind kind = is_not_booked(value) ? Kind::skip : Kind::only;
    out << std::exchange(joint, " or ") << filters.file.option(kind, filters.column, value);
  }
  return out;
}

Status check_column(const BankFile& file, const Findings& findings, std::size_t column,
                    Refusal& refuse) {
  const Profile& profile = file.sample.columns[column];
  const FewValues& few = findings.values[column];
  if (profile.is_ignored || file.hints.names(Kind::only, column)) {
    return success;
  }
  const Filters filters{file, column, few.values()};
  if (few.count_filled() > 1 && is_of_currencies(file, findings, column)) {
    return refuse(
        "the entries are in several currencies, which cannot be added up: take one with {}, or add "
        "{} if it is not the amounts' own",
        filters, file.option(Kind::ignore, column));
  }
  if (!few.are_many() && ((profile.heading.has(Meaning::state) && few.values().size() > 1) ||
                          std::ranges::any_of(few.values(), is_not_booked))) {
    return refuse(
        "by the column {}, some rows may not be booked: choose with {}, or add {} to take them all",
        Quoted{file.name(column)}, filters, file.option(Kind::ignore, column));
  }
  return success;
}

// One answer, which leaves out the rows with any of these values.
struct Skipping {
  const BankFile& file;
  std::size_t column;
  std::span<const Cell> values;
};

Writer& operator<<(Writer& out, const Skipping& skipping) {
  const char* joint = "";
  for (const Cell& value : skipping.values) {
    out << std::exchange(joint, ", ") << skipping.file.option(Kind::skip, skipping.column, value);
  }
  return out;
}

// The options that keep a column's rows as entries, all but those that are surely balances.
struct Keeping {
  const BankFile& file;
  std::size_t column;
  std::span<const BalanceRow> but;
};

Writer& operator<<(Writer& out, const Keeping& keeping) {
  out << keeping.file.option(Kind::ignore, keeping.column);
  FewValues captions;
  for (const BalanceRow& row : keeping.but) {
    if (row.label.column == keeping.column) {
      captions.add(row.caption);
    }
  }
  return out << (captions.values().empty() ? "" : ", ")
             << Skipping{keeping.file, keeping.column, captions.values()};
}

Error ask_if_entry(const BankFile& file, std::size_t line, const Cell& cell, const Keeping& keeping,
                   Refusal& refuse) {
  return refuse(
      "{} may be a balance or a total, and no entry: add {} if it is, or {} if it is an entry",
      Example{line, cell.text}, file.option(Kind::skip, keeping.column, cell), keeping);
}

bool speaks_of_balance_or_total(std::string_view cell) {
  const Meanings said = meanings_in(cell);
  return said.has(Meaning::balance) || said.has(Meaning::total) || said.has(Meaning::opening) ||
         said.has(Meaning::closing);
}

Status check_end(const BankFile& file, Entries entries, const Findings& findings, Refusal& refuse) {
  Row row;
  entries.next(row);
  for (std::size_t i = 0; i < std::min(row.reach, file.sample.columns.size()); ++i) {
    if (!file.sample.columns[i].is_ignored && speaks_of_balance_or_total(row.cells[i].text)) {
      return ask_if_entry(file, row.line, row.cells[i], {file, i, findings.balance_rows}, refuse);
    }
  }
  return success;
}

Status check_ends(const BankFile& file, const Findings& findings, Refusal& refuse) {
  const Findings::Counts& counts = findings.counts;
  for (std::size_t end = 0; end < counts.ends.size(); ++end) {
    // A step of the balance checks every entry but the earliest.
    const bool is_checked =
        findings.is_every_entry_checked() && counts.days_of_ends[end] != counts.days.first;
    if (counts.ends[end] && !is_checked) {
      RECKON_CHECK(check_end(file, *counts.ends[end], findings, refuse));
    }
  }
  // Nothing checks a lone figure, so it must stand where such a balance would.
  for (const BalanceRow& row : findings.balance_rows) {
    const bool is_in_place = row.label.meaning == Meaning::opening ? row.day < counts.days.first
                                                                   : row.day >= counts.days.last;
    if (row.is_stored && !findings.is_checked() && counts.entries != 0 && !is_in_place) {
      return ask_if_entry(file, row.row.line, row.caption, {file, row.label.column, {}}, refuse);
    }
  }
  return success;
}

// Where skip= leaves out the total of one month, those of the others may stand among the entries.
Status check_rows_like(const Hint& skipped, const BankFile& file, const Reading& reading,
                       const Findings& findings, Refusal& refuse) {
  EntryReader reader(file, reading, refuse);
  Entries entries(file.plan.layout, file.plan.roles);
  Row row;
  BankRow found;
  Example first;
  FewValues captions;
  for (std::size_t i = 0; i < file.plan.roles.entries && !captions.are_many(); ++i) {
    entries.next(row);
    RECKON_CHECK(reader.read(row, found));
    const Cell cell = row.cell_at(skipped.column);
    if (found.kind == BankRow::Kind::entry && are_same_but_for_date(cell.text, *skipped.value)) {
      first.keep_first({row.line, cell.text});
      captions.add(cell);
    }
  }
  if (!first) {
    return success;
  }
  return refuse(
      "{} is like a row that you skip: add {} if such rows are balances or totals, or {} if they "
      "are entries",
      first, Skipping{file, skipped.column, captions.values()},
      Keeping{file, skipped.column, findings.balance_rows});
}

Status check_rows_like_skipped(const BankFile& file, const Reading& reading,
                               const Findings& findings, Refusal& refuse) {
  std::string_view latest;
  for (const Hint& hint : file.hints.all()) {
    if (hint.kind == Kind::skip && !file.sample.columns[hint.column].is_ignored &&
        speaks_of_balance_or_total(*hint.value) &&
        !are_same_but_for_date(std::exchange(latest, *hint.value), *hint.value)) {
      RECKON_CHECK(check_rows_like(hint, file, reading, findings, refuse));
    }
  }
  return success;
}

// A line that holds the total of the money in must hold that of the money out, or the reverse.
Status check_total(const BankFile& file, const Reading& reading, Rows rows,
                   const Findings& findings, Refusal& refuse) {
  Row row;
  rows.next(row);
  std::array<std::optional<SmallDecimal>, 2> gaps;
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    const Term& term = reading.amount.all_terms[i];
    const Money total = read_money(row.text_at(term.column), term.mark);
    const std::optional<SmallDecimal>& sum = findings.counts.sums[i];
    gaps[i] = total.is_there && sum ? add(size_of(total.amount), size_of(*sum), -1) : std::nullopt;
  }
  if (!gaps[0] || !gaps[1] || (gaps[0]->coefficient == 0) == (gaps[1]->coefficient == 0)) {
    return success;
  }
  const std::size_t wrong = gaps[0]->coefficient == 0 ? 1 : 0;
  return refuse(
      "line {} holds the total of {}, but its total of {} is {} {} than the entries give, so a row "
      "may be missing or doubled: download the file again, or to go on without that line, add "
      "'lines=1-{}'",
      row.line, Quoted{file.name(reading.amount.all_terms[1 - wrong].column)},
      Quoted{file.name(reading.amount.all_terms[wrong].column)}, size_of(*gaps[wrong]),
      gaps[wrong]->coefficient > 0 ? "more" : "less", row.line - 1);
}

}  // namespace

bool is_of_currencies(const BankFile& file, const Findings& findings, std::size_t column) {
  const Profile& profile = file.sample.columns[column];
  const FewValues& few = findings.values[column];
  return few.count_filled() != 0 && !profile.is_ignored && !profile.heading.has(Meaning::aside) &&
         (profile.heading.has(Meaning::currency) || std::ranges::all_of(few.values(), is_currency));
}

Status check_currencies_and_states(const BankFile& file, const Findings& findings,
                                   Refusal& refuse) {
  for (std::size_t i = 0; i < findings.values.size(); ++i) {
    RECKON_CHECK(check_column(file, findings, i, refuse));
  }
  const auto& [one, other] = findings.counts.currencies;
  if (!other) {
    return success;
  }
  return refuse(
      "the amounts are in several currencies, such as {} and {}, which cannot be added up: "
      "download each by itself, or leave a row out with {}",
      one, other,
      file.option(Kind::skip, findings.counts.column_of_second_currency, Cell{other.text}));
}

Status check_rows(const BankFile& file, const Reading& reading, const Findings& findings,
                  Refusal& refuse) {
  if (!findings.is_every_entry_checked()) {
    RECKON_CHECK(check_currencies_and_states(file, findings, refuse));
    RECKON_CHECK(check_rows_like_skipped(file, reading, findings, refuse));
  }
  for (const Rows& total : file.plan.roles.totals) {
    RECKON_CHECK(reading.amount.size == 2 ? check_total(file, reading, total, findings, refuse)
                                          : success);
  }
  return check_ends(file, findings, refuse);
}

}  // namespace reckon::importer
