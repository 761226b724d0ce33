#include "import/bank/entry.hpp"

#include "base/flatten.hpp"
#include "import/bank/sign_questions.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// Returns false if the cell is filled and cannot be read.
bool read_term(const Row& row, const Term& term, Money& money) {
  const std::string_view text = row.text_at(term.column);
  if (const std::optional<CellAmount> usual = read_usual_amount(text)) {
    // Copying it whole would stall the processor, and cost a tenth on the benchmark's import_bank.
    money.amount.coefficient = usual->exact.coefficient;
    money.amount.scale = usual->exact.scale;
    money.unit = usual->unit;
    money.is_there = true;
    money.has_side = false;
    return true;
  }
  money = read_money(text, term.mark);
  return money.is_there || is_empty_cell(text);
}

}  // namespace

// Flattening is worth a tenth on the benchmark's import_bank.
RECKON_FLATTEN Status EntryReader::read(const Row& row, const std::optional<Label>& label,
                                        BankRow& found) {
  const Formula& formula = reading_.amount;
  found.balance.is_there = false;
  const bool is_first_read = read_term(row, formula.first(), found.parts[0]);
  const bool is_amount_read =
      (formula.size == 1 || read_term(row, formula.all_terms[1], found.parts[1])) && is_first_read;
  const bool is_balance_read =
      !reading_.balance || read_term(row, *reading_.balance, found.balance);
  const bool has_amount = found.parts[0].is_there || found.parts[1].is_there || !is_amount_read;
  const bool has_money = has_amount || found.balance.is_there;
  if (!file_.hints.takes(row)) {
    found.kind = has_money ? BankRow::Kind::skipped : BankRow::Kind::nothing;
    found.day.reset();
    return success;
  }
  const auto moment =
      file_.plan.dates.datetime_in(row.text_at(reading_.day), {reading_.order, true});
  found.day = moment ? std::optional{moment->date} : std::nullopt;
  if (!has_money || (!moment && !label)) {
    found.kind = has_amount ? BankRow::Kind::undated : BankRow::Kind::nothing;
    found.day = label ? std::nullopt : found.day;
    return success;
  }
  if (found.balance.is_there) {
    found.balance.amount.coefficient = found.balance.signed_by(reading_.balance->sign).coefficient;
  }
  if (label) {
    found.label = *label;
    return read_labelled(row, is_amount_read, found);
  }
  if (!is_amount_read) {
    return refuse_cell(row, formula.all_terms[is_first_read ? 1 : 0].column);
  }
  if (!is_balance_read) {
    return refuse_cell(row, reading_.balance->column);
  }
  found.kind = has_amount ? BankRow::Kind::entry : BankRow::Kind::balance;
  return has_amount ? read_amount(row, found) : success;
}

// Its figure is in the column of balances, or else where an amount would be.
Status EntryReader::read_labelled(const Row& row, bool is_amount_read, BankRow& found) {
  found.kind = BankRow::Kind::label;
  if (found.balance.is_there) {
    return success;
  }
  if (!is_amount_read) {  // The label itself may stand there.
    found.kind = BankRow::Kind::nothing;
    found.day.reset();
    return success;
  }
  return read_amount(row, found);
}

Status EntryReader::read_amount(const Row& row, BankRow& found) {
  const Formula& formula = reading_.amount;
  const Cell side = formula.sides ? row.cell_at(*formula.sides) : Cell{};
  found.side = formula.sides ? remembered_side(side) : 0;
  const bool is_label = found.kind == BankRow::Kind::label;
  if (formula.sides && found.side == 0 && !is_label && found.parts[0].amount.coefficient != 0) {
    return ask_for_side(file_, formula, side_values(), {row.line, side.text}, side, refuse_);
  }
  const std::optional<SmallDecimal> amount =
      formula.apply(found.parts[0], found.parts[1], found.side);
  if (!amount) {
    return refuse_cell(row, formula.first().column);
  }
  found.amount.coefficient = amount->coefficient;
  found.amount.scale = amount->scale;
  if (is_label) {
    // In the column out, a balance is below zero whether or not it has a minus.
    const bool is_overdrawn =
        formula.size == 2 && !formula.first().is_out && !found.parts[0].is_there;
    found.balance = {is_overdrawn ? times(size_of(*amount), -1) : *amount, 0, true};
  }
  return success;
}

int EntryReader::remembered_side(const Cell& cell) {
  const std::size_t place = side_values_.find(cell);
  if (place < side_values_.values().size()) {
    return sides_[place];
  }
  const int side = side_of_value(file_.hints, cell);
  if (side != 0 && place < sides_.size()) {
    side_values_.add(cell);
    sides_[place] = side;
  }
  return side;
}

[[gnu::noinline]] Error EntryReader::refuse_cell(const Row& row, std::size_t column) {
  const bool is_balance = !reading_.amount.uses(column);
  return refuse_("{} is not an amount: mend it, or {} with {}",
                 Example{row.line, row.text_at(column)},
                 is_balance ? "go on without the balances" : "leave such rows out",
                 is_balance ? file_.option(Kind::ignore, column)
                            : file_.option(Kind::skip, column, row.cell_at(column)));
}

}  // namespace reckon::importer
