#include "import/bank/sign_questions.hpp"

#include <tuple>

#include "import/bank/columns/named_columns.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// The options that give an amount its sign by a column's values. A value that is no word for a side
// is shown as money out.
struct BySides {
  const BankFile& file;
  std::size_t amount;
  std::size_t sides;
  std::span<const Cell> values;
};

Writer& operator<<(Writer& out, const BySides& by) {
  out << by.file.option(Kind::amount, by.amount);
  for (const Cell& value : by.values) {
    out << ", " << by.file.option(side_of(value.text) > 0 ? Kind::in : Kind::out, by.sides, value);
  }
  return out;
}

BySides by_sides(const BankFile& file, std::size_t amount, std::size_t sides) {
  return {file, amount, sides, file.sample.columns[sides].values.values()};
}

// The column of few values that is likeliest to tell money in from money out.
std::optional<std::size_t> likeliest_kinds(const Sample& sample) {
  std::optional<std::size_t> best;
  std::tuple<bool, bool, std::size_t> highest{};
  for (std::size_t i = 0; i < sample.columns.size(); ++i) {
    const Profile& column = sample.columns[i];
    const std::span<const Cell> values = column.values.values();
    const std::tuple rank{
        std::ranges::any_of(values, [](const Cell& cell) { return side_of(cell.text) != 0; }),
        column.heading.has(Meaning::kind), FewValues::most - values.size()};
    const bool is_likely = std::get<0>(rank) || std::get<1>(rank) ||
                           values.size() <= std::max<std::size_t>(sample.rows / 3, 2);
    if (is_likely && std::ranges::none_of(values, is_not_booked) &&
        !column.heading.has(Meaning::currency) && column.numbers == Numbers::none &&
        !column.has_days && !column.is_ignored && (values.size() >= 2 || std::get<0>(rank)) &&
        !column.values.are_many() && rank >= highest) {
      best = i;
      highest = rank;
    }
  }
  return best;
}

struct Choices {
  const BankFile& file;
  Shortlist columns;
};

Writer& operator<<(Writer& out, const Choices& choices) {
  const BankFile& file = choices.file;
  const std::optional<std::size_t> sides = first_column_of_sides(file.sample);
  const char* joint = "";
  for (const std::size_t a : choices.columns.all()) {
    const Profile& column = file.sample.columns[a];
    bool has_partner = false;
    for (const std::size_t b : choices.columns.all()) {
      if (a != b && !has_partner && file.sample.are_never_both_filled(a, b)) {
        has_partner = true;
        if (column.side() >= 0 && file.sample.columns[b].side() <= 0) {
          out << std::exchange(joint, " or ") << file.option(Kind::in, a) << ", "
              << file.option(Kind::out, b);
        }
      }
    }
    if (has_partner && !column.heading.has(Meaning::amount) &&
        (column.negatives == 0 || column.positives == 0)) {
      continue;
    }
    out << std::exchange(joint, " or ");
    if (sides && !file.hints.sides_column()) {
      out << by_sides(file, a, *sides);
      continue;
    }
    out << file.option(Kind::amount, a);
    if (column.negatives == 0 && !column.has_cr_or_dr && !file.hints.sides_column()) {
      out << " (all money in) or " << file.option(Kind::out, a) << " (all money out)";
      if (const std::optional<std::size_t> kinds = likeliest_kinds(file.sample)) {
        out << " or " << by_sides(file, a, *kinds) << " (with in for each value that is money in)";
      }
    }
  }
  return out;
}

// A column whose heading names it comes first, and then one that looks like money.
int preference_for_amount(const Profile& column) {
  if (column.side() != 0 || column.heading.has(Meaning::amount)) {
    return 0;
  }
  return column.numbers == Numbers::money ? 1 : 2;
}

}  // namespace

std::optional<std::size_t> first_column_of_sides(const Sample& sample) {
  const Profile* found = std::ranges::find(sample.columns, true, &Profile::has_sides);
  return found != sample.columns.end()
             ? std::optional{static_cast<std::size_t>(found - sample.columns.begin())}
             : std::nullopt;
}

Error ask_for_amount(const BankFile& file, std::optional<std::size_t> balance, Refusal& refuse) {
  Shortlist columns;
  for (const int place : {0, 1, 2}) {
    for (std::size_t i = 0; i < file.sample.columns.size(); ++i) {
      if (may_be_amount(file.hints, file.sample, i) && i != balance &&
          place == preference_for_amount(file.sample.columns[i])) {
        columns.add(i);
      }
    }
  }
  if (columns.size == 0) {
    return refuse("no column is plainly that of the amounts: name one with amount=, from {}",
                  ColumnNames{file.plan.columns});
  }
  return refuse("nothing proves which column holds the amounts: add {}", Choices{file, columns});
}

Error ask_for_signs(const BankFile& file, std::size_t amount, std::optional<std::size_t> kinds,
                    Refusal& refuse) {
  TextBuffer<3000> more;
  if (kinds) {
    more << "; if " << Quoted{file.name(*kinds)} << " tells, add " << by_sides(file, amount, *kinds)
         << ", with out changed to in for each value that is money in";
  } else {
    more << "; if another column tells, add in=Column=Value or out=Column=Value for each of its "
            "values";
  }
  return refuse(
      "no amount under {} has a minus, and nothing says which are money out: add {} if all are, or "
      "{} if none is{}",
      Quoted{file.name(amount)}, file.option(Kind::out, amount), file.option(Kind::amount, amount),
      more.text());
}

Error ask_which_way(const BankFile& file, std::size_t amount, std::size_t balance,
                    Refusal& refuse) {
  if (file.sample.columns[amount].negatives == 0) {
    return ask_for_signs(file, amount, likeliest_kinds(file.sample), refuse);
  }
  return refuse(
      "the balance under {} falls when the amount under {} is positive: add {} if such an amount "
      "is money out, or {} if it is money in and the balance is what a card owes",
      Quoted{file.name(balance)}, Quoted{file.name(amount)}, file.option(Kind::out, amount),
      file.option(Kind::amount, amount));
}

Error ask_for_side(const BankFile& file, const Formula& formula, std::span<const Cell> known,
                   const Example& where, const Cell& cell, Refusal& refuse) {
  TextBuffer<1200> others;
  if (!file.hints.sides_column()) {
    known = known.size() < 2 ? file.sample.columns[*formula.sides].values.values() : known;
    others << BySides{file, formula.first().column, *formula.sides, known} << ", ";
  }
  return refuse(
      "nothing says whether {} is money in or out: add {}{} or {}{}, or leave such rows out with "
      "{}",
      where, others.text(), file.option(Kind::in, *formula.sides, cell), others.text(),
      file.option(Kind::out, *formula.sides, cell), file.option(Kind::skip, *formula.sides, cell));
}

Status check_named_signs(const BankFile& file, const Reading& reading, Refusal& refuse) {
  const Formula& formula = reading.amount;
  for (std::size_t i = 0; !reading.is_stated && formula.sides && i < file.sample.columns.size();
       ++i) {
    for (std::size_t row = 0; file.sample.columns[i].has_sides && row < file.sample.rows; ++row) {
      if (file.sample.at(row, i).side * file.sample.at(row, *formula.sides).side < 0) {
        return refuse("two columns could give the amounts their sides: add {} or {}",
                      by_sides(file, formula.first().column, *formula.sides),
                      by_sides(file, formula.first().column, i));
      }
    }
  }
  return success;
}

Status check_signs(const BankFile& file, const Reading& reading, const Signs& signs,
                   Refusal& refuse) {
  const Formula& formula = reading.amount;
  const std::size_t first = formula.first().column;
  const auto& [negatives, positives, with_cr_or_dr] = signs;
  if (formula.sides) {
    if ((negatives[0] == 0 || positives[0] == 0) && (negatives[1] == 0 || positives[1] == 0)) {
      return success;
    }
    return refuse(
        "one side under {} has amounts of both signs: add {} if the signs are right, {} if they "
        "are all the wrong way round, or {} if they mean nothing",
        Quoted{file.name(*formula.sides)}, file.option(Kind::amount, first),
        file.option(Kind::out, first), by_sides(file, first, *formula.sides));
  }
  if (formula.size == 2) {
    const std::size_t out = formula.all_terms[1].column;
    return negatives[0] <= positives[0]
               ? Status(success)
               : refuse(
                     "most amounts under {} have a minus: add {}, {} if they are money in all the "
                     "same, or {}, {} if they take money back",
                     Quoted{file.name(first)}, file.option(Kind::out, first),
                     file.option(Kind::out, out), file.option(Kind::in, first),
                     file.option(Kind::out, out));
  }
  const int side = file.sample.columns[first].side();
  const bool is_partly_marked = with_cr_or_dr != 0 && negatives[0] + positives[0] != 0;
  if (is_partly_marked || (side < 0 && negatives[0] > positives[0])) {
    return refuse("{} under {}: add {} if a positive one is money out, or {} if it is money in",
                  is_partly_marked ? "some amounts have no CR or DR" : "most amounts have a minus",
                  Quoted{file.name(first)}, file.option(Kind::out, first),
                  file.option(Kind::amount, first));
  }
  return side == 0 && negatives[0] == 0 && positives[0] != 0
             ? ask_for_signs(file, first, likeliest_kinds(file.sample), refuse)
             : Status(success);
}

}  // namespace reckon::importer
