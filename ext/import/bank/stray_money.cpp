#include "import/bank/stray_money.hpp"

namespace reckon::importer {

Status StrayMoney::find_columns() {
  const Sample& sample = file_.sample;
  for (std::size_t i = 0; i < sample.columns.size(); ++i) {
    const Profile& column = sample.columns[i];
    if (reading_.is_amount_or_balance(i) || column.is_ignored || column.has_days ||
        column.heading.has(Meaning::aside) || column.heading.has(Meaning::balance)) {
      continue;
    }
    const auto is_apart = [&](const Term& term) {
      return sample.are_never_both_filled(term.column, i);
    };
    if (column.side() != 0 ||
        (column.has_numbers() && std::ranges::all_of(reading_.amount.terms(), is_apart))) {
      RECKON_CHECK(columns_.push(i));
    }
  }
  return success;
}

Status StrayMoney::check(const Row& row, Refusal& refuse) const {
  using Kind = BankOption::Kind;
  for (const std::size_t i : columns_) {
    const Money money = read_money(row.text_at(i), file_.sample.columns[i].mark);
    if (money.is_there ? money.amount.coefficient == 0 || is_net_total(money.amount)
                       : std::ranges::none_of(row.text_at(i), is_digit)) {
      continue;
    }
    TextBuffer<2200> pair;
    if (const Term& first = reading_.amount.first(); reading_.amount.size == 1) {
      pair << file_.option(Kind::in, first.column) << ", " << file_.option(Kind::out, i) << " or "
           << file_.option(Kind::in, i) << ", " << file_.option(Kind::out, first.column)
           << " if the two are money in and out, or ";
    }
    return refuse("line {} has no amount, but has {} under {}: add {}{} if that is no entry",
                  row.line, Quoted{row.text_at(i)}, Quoted{file_.name(i)}, pair.text(),
                  file_.option(Kind::ignore, i));
  }
  return success;
}

// A card's statement may end with what is due, in a column of its own.
bool StrayMoney::is_net_total(SmallDecimal amount) const {
  const auto sum_of = [this](const Term& term) {
    return file_.plan.evidence[term.column].amounts.sums[index_of(term.mark)];
  };
  const auto& [in, out] = reading_.amount.all_terms;
  if (reading_.amount.size == 1 || !sum_of(in) || !sum_of(out)) {
    return false;
  }
  const std::optional<SmallDecimal> net = add(times(*sum_of(in), in.sign), *sum_of(out), out.sign);
  return net && is_same(size_of(*net), size_of(amount));
}

}  // namespace reckon::importer
