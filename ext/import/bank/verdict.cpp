#include "import/bank/verdict.hpp"

#include "import/bank/columns/choice.hpp"
#include "import/bank/columns/named_columns.hpp"
#include "import/bank/row_questions.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// The first rows may not show how most of a column out is signed.
Status audit_by_all_signs(const BankFile& file, Reading& reading, Findings& findings,
                          Refusal& refuse) {
  const Status status = audit(file, reading, findings, refuse);
  Term& out = reading.amount.all_terms[1];
  const Signs& signs = findings.counts.signs;
  if (!status || reading.amount.size == 1 || reading.amount.first().is_out || !out.is_out ||
      findings.is_checked() ||
      out.sign == sign_of_column_out(signs.negatives[1], signs.positives[1])) {
    return status;
  }
  out.sign = -out.sign;
  return audit(file, reading, findings, refuse);
}

// A balance that only its heading names may be what a card owes.
Status audit_both_ways(const BankFile& file, Reading& reading, Findings& findings,
                       Refusal& refuse) {
  const Status status = audit_by_all_signs(file, reading, findings, refuse);
  if (status.fault() != Fault::ambiguous || !reading.balance || reading.is_proved) {
    return status;
  }
  Reading negated = reading;
  negated.balance->sign = -1;
  Refusal unheard = refuse;
  if (const Status other = audit(file, negated, findings, unheard); !other) {
    return other.fault() == Fault::no_memory ? other : status;
  }
  reading = negated;
  return reading.has_named_sides(file.sample)
             ? Status(success)
             : ask_which_way(file, reading.amount.first().column, reading.balance->column, refuse);
}

// The balances may count a column of fees beside the amount, which going on without them would
// lose.
Status check_fees(const BankFile& file, const Options& options, const Reading& reading,
                  Findings& findings, Refusal& refuse) {
  const Formula& amount = reading.amount;
  if (!reading.balance || amount.size != 1 || amount.sides || amount.first().is_out) {
    return success;
  }
  Shortlist others;
  for (std::size_t i = 0; i < file.sample.columns.size(); ++i) {
    const Profile& column = file.sample.columns[i];
    if (column.has_numbers() && !reading.is_amount_or_balance(i) &&
        (column.numbers == Numbers::money || column.heading.has(Meaning::aside))) {
      others.add(i);
    }
  }
  for (const std::size_t fees : others.all()) {
    Reading with_fees = reading;
    with_fees.amount = in_and_out(amount.first().column, fees, file.sample);
    Refusal unheard = refuse;
    const Status settled = settle_spellings(file, options, reading.day, with_fees, unheard);
    const Status status = settled ? audit(file, with_fees, findings, unheard) : settled;
    if (status.fault() == Fault::no_memory) {
      return status;
    }
    if (status) {
      return refuse(
          "the bank's balances fit only if the figures under {} count beside the amounts: {} {}, "
          "{}, or to go on without those figures and the balances, add {}",
          Quoted{file.name(fees)}, reading.is_stated ? "name the amounts only by" : "add",
          file.option(Kind::in, amount.first().column), file.option(Kind::out, fees),
          file.option(Kind::ignore, reading.balance->column));
    }
  }
  return success;
}

// Among equal columns of dates, it takes the first by which the balances agree.
Status find_day(const BankFile& file, const Options& options, Shortlist days, Reading& reading,
                Findings& findings, Refusal& refuse) {
  const auto try_day = [&](std::size_t day, Refusal& its_refusal) -> Status {
    RECKON_CHECK(settle_spellings(file, options, day, reading, its_refusal));
    return audit_both_ways(file, reading, findings, its_refusal);
  };
  const Status first = try_day(days.columns[0], refuse);
  for (std::size_t i = 1; i < days.size && first.fault() == Fault::ambiguous; ++i) {
    Refusal unheard = refuse;
    if (const Status status = try_day(days.columns[i], unheard);
        status || status.fault() == Fault::no_memory) {
      return status;
    }
  }
  if (first.fault() != Fault::ambiguous) {
    return first;
  }
  // Balances also disagree with amounts that lack their signs, or with rows that do not belong. It
  // is better to ask about those than to go on without the balances.
  if (Refusal unheard = refuse; try_day(days.columns[0], unheard).fault() == Fault::no_memory) {
    return no_memory();
  }
  const bool has_signs = reading.is_stated || reading.is_proved;
  RECKON_CHECK(has_signs ? success : check_signs(file, reading, findings.counts.signs, refuse));
  RECKON_CHECK(check_currencies_and_states(file, findings, refuse));
  RECKON_CHECK(check_fees(file, options, reading, findings, refuse));
  return first;
}

// No step checks the earliest entry. So if no amount has a sign, and that entry alone is of its
// kind, it may run the other way.
Status check_earliest_sign(const BankFile& file, const Reading& reading, const Findings& findings,
                           Refusal& refuse) {
  const Findings::Counts& counts = findings.counts;
  if (reading.has_named_sides(file.sample) || counts.signs.negatives[0] != 0) {
    return success;
  }
  for (std::size_t end = 0; end < counts.ends.size(); ++end) {
    if (!counts.ends[end] || counts.days_of_ends[end] != counts.days.first) {
      continue;
    }
    Row row;
    Entries(*counts.ends[end]).next(row);
    for (std::size_t i = 0; i < findings.values.size(); ++i) {
      const FewValues& few = findings.values[i];
      if (!file.sample.columns[i].is_ignored && few.has_once(row.cell_at(i)) &&
          2 * few.values().size() <= counts.entries + 1) {
        return ask_for_signs(file, reading.amount.first().column, i, refuse);
      }
    }
  }
  return success;
}

}  // namespace

Result<Reading> settle_reading(const BankFile& file, const Options& options, Findings& findings,
                               Refusal& refuse) {
  const Shortlist days = likeliest_days(file.plan, file.hints, file.sample);
  if (days.size == 0 || file.plan.evidence[days.columns[0]].dates.count == 0) {
    return refuse(
        "{} has dates, each of which needs a day, a month and a year: if the file has them, give "
        "separator= or lines= to show where its table is",
        days.size == 0 ? "no column" : "day= names no column that");
  }
  RECKON_TRY(chosen, choose_amount_and_balance(file, refuse));
  Reading reading = chosen;
  RECKON_CHECK(find_day(file, options, days, reading, findings, refuse));
  if (!reading.is_stated) {
    RECKON_CHECK(reading.is_proved ? check_earliest_sign(file, reading, findings, refuse)
                                   : check_signs(file, reading, findings.counts.signs, refuse));
  }
  RECKON_CHECK(check_rows(file, reading, findings, refuse));
  return reading;
}

void write_read_as(GrowingText& out, const BankFile& file, const Reading& reading,
                   const Findings& findings) {
  const auto add = [&](Kind kind, std::size_t column) -> GrowingText& {
    return out << name_of(kind) << '=' << file.name(column);
  };
  const Formula& formula = reading.amount;
  add(Kind::day, reading.day) << '\0';
  const Kind unless_out = formula.size == 2 ? Kind::in : Kind::amount;
  for (const Term& term : formula.terms()) {
    add(term.is_out && !formula.sides ? Kind::out : unless_out, term.column) << '\0';
  }
  for (const int side : {1, -1}) {
    for (const Cell& value : findings.counts.sides.values()) {
      if (side_of_value(file.hints, value) == side) {
        add(side > 0 ? Kind::in : Kind::out, *formula.sides) << '=' << value << '\0';
      }
    }
  }
  if (reading.balance) {
    add(Kind::balance, reading.balance->column) << '\0';
  }
}

}  // namespace reckon::importer
