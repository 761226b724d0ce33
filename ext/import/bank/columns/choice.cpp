#include "import/bank/columns/choice.hpp"

#include "import/bank/columns/named_columns.hpp"
#include "import/bank/columns/running_balance.hpp"
#include "import/bank/sign_questions.hpp"
#include "import/columns/mark.hpp"
#include "import/columns/order.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

std::optional<Reading> named_reading(const BankFile& file) {
  const std::optional<Formula> stated = formula_by_options(file.hints, file.sample);
  const std::optional<Formula> formula =
      stated ? stated : formula_by_headings(file.hints, file.sample);
  const std::optional<std::size_t> stated_sides = file.hints.sides_column();
  if (!formula || (stated_sides && formula->size != 1)) {
    return std::nullopt;
  }
  Reading reading{.amount = *formula, .balance = {}, .is_stated = stated || stated_sides};
  reading.amount.sides = stated_sides;
  if (!reading.has_named_sides(file.sample)) {
    reading.amount.sides = first_column_of_sides(file.sample);
  }
  return reading;
}

// 1 if most of what the term adds is money in, and otherwise -1.
int direction_of(Term term, const Sample& sample) {
  const Profile& column = sample.columns[term.column];
  return column.negatives > column.positives ? -term.sign : term.sign;
}

// A balance that runs against a heading's side is what a card owes.
void follow_headings(Reading& reading, const Sample& sample) {
  int agreement = 0;
  for (const Term& term : reading.amount.terms()) {
    agreement += sample.columns[term.column].side() * direction_of(term, sample);
  }
  for (Term& term : reading.amount.all_terms) {
    term.sign *= agreement < 0 ? -1 : 1;
    term.is_out = term.sign < 0;
  }
  reading.balance->sign *= agreement < 0 ? -1 : 1;
  auto& [a, b] = reading.amount.all_terms;
  if (reading.amount.size == 2) {
    if (a.is_out || (!b.is_out && direction_of(a, sample) < 0)) {
      std::swap(a, b);
    }
    b.is_out = b.is_out || direction_of(b, sample) < 0;
  }
}

Result<Reading> proved_reading(const BankFile& file, const Proof& proof,
                               const std::optional<Reading>& named, Refusal& refuse) {
  Reading reading{.amount = *proof.amount, .balance = proof.balance, .is_proved = true};
  if (proof.is_named) {
    reading.is_stated = named && named->is_stated;
    return reading;
  }
  const Term first = reading.amount.first();
  // A count of shares may have its running total too.
  if (named && !reading.amount.uses(named->amount.first().column) &&
      !file.sample.columns[proof.balance->column].heading.has(Meaning::balance) &&
      !file.hints.column_of(Kind::balance)) {
    return ask_for_amount(file, std::nullopt, refuse);
  }
  if (!reading.has_named_sides(file.sample) && first.sign < 0 &&
      file.sample.columns[first.column].negatives != 0) {
    return ask_which_way(file, first.column, proof.balance->column, refuse);
  }
  if (!reading.amount.sides) {
    follow_headings(reading, file.sample);
  }
  return reading;
}

Error ask_for_balance(const BankFile& file, std::size_t a, std::size_t b, Refusal& refuse) {
  return refuse("two columns could be the balance: add {} or {}, or go on without one by {}, {}",
                file.option(Kind::balance, a), file.option(Kind::balance, b),
                file.option(Kind::ignore, a), file.option(Kind::ignore, b));
}

}  // namespace

Result<Reading> choose_amount_and_balance(const BankFile& file, Refusal& refuse) {
  const std::optional<Reading> named = named_reading(file);
  const Proof proof = find_running_balance(file.hints, file.sample, named ? &*named : nullptr);
  if (proof.amount && proof.rival_balance) {
    return ask_for_balance(file, proof.balance->column, *proof.rival_balance, refuse);
  }
  if (proof.amount && (proof.is_named || !file.hints.sides_column())) {
    return proved_reading(file, proof, named, refuse);
  }
  if (!named || proof.balance) {
    return ask_for_amount(file, proof.balance ? std::optional{proof.balance->column} : std::nullopt,
                          refuse);
  }
  Reading reading = *named;
  RECKON_CHECK(check_named_signs(file, reading, refuse));
  const Shortlist balances = balances_by_headings(file.sample, reading.amount);
  if (const std::optional<std::size_t> stated = file.hints.column_of(Kind::balance)) {
    reading.balance = Term{*stated};
  } else if (balances.size > 1) {
    return ask_for_balance(file, balances.columns[0], balances.columns[1], refuse);
  } else if (balances.size == 1) {
    reading.balance = Term{balances.columns[0]};
  }
  return reading;
}

Status settle_spellings(const BankFile& file, const Options& options, std::size_t day,
                        Reading& reading, Refusal& refuse) {
  const Plan& plan = file.plan;
  List<Column> columns(plan.heap);
  RECKON_CHECK(columns.resize(plan.columns.size()));
  std::ranges::copy(plan.columns, columns.begin());
  Term& first = reading.amount.all_terms[0];
  Term& last = reading.amount.all_terms[reading.amount.size - 1];
  const std::array terms{&first, &last, reading.balance ? &*reading.balance : &first};
  for (const Term* term : terms) {
    columns[term->column].holds = Holds::reals;
  }
  columns[day].holds = Holds::dates;
  RECKON_CHECK(settle_orders(columns, plan.evidence, options.order, refuse));
  RECKON_CHECK(
      settle_marks(columns, plan.evidence, options.mark, plan.layout.table.separator(), refuse));
  for (Term* term : terms) {
    term->mark = columns[term->column].mark;
  }
  reading.day = day;
  reading.order = columns[day].order;
  return success;
}

}  // namespace reckon::importer
