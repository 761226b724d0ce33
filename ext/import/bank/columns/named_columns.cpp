#include "import/bank/columns/named_columns.hpp"

#include <tuple>

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// The columns that have one part and are most like money.
struct Best {
  Numbers numbers = Numbers::none;
  std::size_t column = 0;
  std::size_t count = 0;

  void add(std::size_t place, Numbers its_numbers) {
    if (its_numbers > numbers) {
      *this = {its_numbers, place, 0};
    }
    count += static_cast<std::size_t>(its_numbers == numbers);
  }

  [[nodiscard]] bool is_filled() const { return numbers >= Numbers::whole; }
  [[nodiscard]] bool is_one() const {
    return numbers == Numbers::blank || (is_filled() && count == 1);
  }
};

struct Parts {
  Best in;
  Best out;
  Best amount;
  Best unnamed;

  Best& part_of(const Profile& column) {
    if (column.side() != 0) {
      return column.side() > 0 ? in : out;
    }
    // A heading with both sides is that of a signed amount.
    const bool is_amount =
        column.heading.has(Meaning::amount) || column.heading.has(Meaning::money_in);
    return is_amount ? amount : unnamed;
  }
};

bool has_other_part(const Hints& hints, const Sample& sample, std::size_t column) {
  const Profile& profile = sample.columns[column];
  return profile.is_ignored || profile.heading.has(Meaning::aside) ||
         profile.heading.has(Meaning::balance) || hints.names(Kind::balance, column);
}

Parts parts_by_headings(const Hints& hints, const Sample& sample) {
  Parts parts;
  for (std::size_t i = 0; i < sample.columns.size(); ++i) {
    const Profile& column = sample.columns[i];
    if (has_other_part(hints, sample, i) || hints.names(Kind::in, i) || hints.names(Kind::out, i)) {
      continue;
    }
    parts.part_of(column).add(i, column.numbers);
  }
  return parts;
}

// Whether the column is blank beside money in or out, or only repeats it.
bool never_differs(std::size_t column, std::size_t in, std::size_t out, const Sample& sample) {
  for (std::size_t row = 0; row < sample.rows; ++row) {
    const auto size_at = [&](std::size_t i) { return size_of(sample.at(row, i).money.amount); };
    const SmallDecimal paid = size_at(size_at(in).coefficient != 0 ? in : out);
    if (size_at(column).coefficient != 0 && paid.coefficient != 0 &&
        !is_same(size_at(column), paid)) {
      return false;
    }
  }
  return true;
}

Formula only(std::size_t column, int sign = 1) { return {{{{column, sign, sign < 0}}}}; }

// For a file in which a column of money in or out is filled, and none that says amount.
std::optional<Formula> formula_by_sides(const Parts& parts, const Sample& sample) {
  const auto& [in, out, amount, unnamed] = parts;
  if (in.is_one() && out.is_one()) {
    return in_and_out(in.column, out.column, sample);
  }
  const Best& side = in.is_filled() ? in : out;
  const bool is_alone =
      in.is_filled() != out.is_filled() && side.is_one() && unnamed.numbers < side.numbers;
  return is_alone ? std::optional{only(side.column, in.is_filled() ? 1 : -1)} : std::nullopt;
}

// The day of booking comes first, and the value date last.
int preference_for_day(Meanings heading) {
  if (heading.has(Meaning::value_date)) {
    return 2;
  }
  return heading.has(Meaning::booked) ? 0 : 1;
}

}  // namespace

std::optional<Formula> formula_by_options(const Hints& hints, const Sample& sample) {
  if (const std::optional<std::size_t> amount = hints.column_of(Kind::amount)) {
    return only(*amount);
  }
  Formula formula{.size = 0};
  for (const Kind kind : {Kind::in, Kind::out}) {
    for (const Hint& hint : hints.all()) {
      if (hint.kind == kind && !hint.value) {
        formula.all_terms[formula.size++] = only(hint.column, kind == Kind::in ? 1 : -1).first();
      }
    }
  }
  if (formula.size == 0) {
    return std::nullopt;
  }
  const auto [a, b] = formula.all_terms;
  if (formula.size == 2) {
    return a.is_out == b.is_out ? formula : in_and_out(a.column, b.column, sample);
  }
  const Parts parts = parts_by_headings(hints, sample);
  const Best& other = a.is_out ? parts.in : parts.out;
  if (other.numbers != Numbers::money || !other.is_one()) {
    return formula;
  }
  return a.is_out ? in_and_out(other.column, a.column, sample)
                  : in_and_out(a.column, other.column, sample);
}

std::optional<Formula> formula_by_headings(const Hints& hints, const Sample& sample) {
  const Parts parts = parts_by_headings(hints, sample);
  const auto& [in, out, amount, unnamed] = parts;
  const Numbers of_sides = std::max(in.numbers, out.numbers);
  if (amount.is_filled()) {
    if (amount.is_one() && in.is_one() && out.is_one() && of_sides >= Numbers::whole &&
        never_differs(amount.column, in.column, out.column, sample)) {
      return in_and_out(in.column, out.column, sample);
    }
    return amount.is_one() && of_sides < amount.numbers ? std::optional{only(amount.column)}
                                                        : std::nullopt;
  }
  if (of_sides >= Numbers::whole) {
    return formula_by_sides(parts, sample);
  }
  if (amount.is_one() || (in.is_one() && out.is_one())) {  // They are named, but blank.
    if (unnamed.numbers == Numbers::money) {
      return std::nullopt;
    }
    return amount.is_one() ? only(amount.column) : in_and_out(in.column, out.column, sample);
  }
  return unnamed.is_filled() && unnamed.is_one() ? std::optional{only(unnamed.column)}
                                                 : std::nullopt;
}

bool may_be_amount(const Hints& hints, const Sample& sample, std::size_t column) {
  return sample.columns[column].has_numbers() && !has_other_part(hints, sample, column);
}

Shortlist balances_by_headings(const Sample& sample, const Formula& amount) {
  Shortlist found;
  for (const bool takes_blank : {false, true}) {
    for (std::size_t i = 0; i < sample.columns.size() && !(takes_blank && found.size != 0); ++i) {
      const Profile& column = sample.columns[i];
      if (column.heading.has(Meaning::balance) && !column.heading.has(Meaning::aside) &&
          !column.is_ignored && !amount.uses(i) &&
          (takes_blank ? column.numbers == Numbers::blank : column.has_numbers())) {
        found.add(i);
      }
    }
  }
  return found;
}

Shortlist likeliest_days(const Plan& plan, const Hints& hints, const Sample& sample) {
  Shortlist days;
  if (const std::optional<std::size_t> stated = hints.column_of(Kind::day)) {
    days.add(*stated);
    return days;
  }
  const auto rank_of = [&](std::size_t i) {
    const Profile& column = sample.columns[i];
    const DateEvidence& dates = plan.evidence[i].dates;
    return std::tuple{column.has_days && !column.is_ignored,
                      column.varies || (column.heading.has(Meaning::booked) && column.dated != 0),
                      column.dated, sample.is_whole_file ? 0 : dates.count, dates.numbered == 0};
  };
  decltype(rank_of(0)) highest{true, false, 0, 0, false};
  for (std::size_t i = 0; i < sample.columns.size(); ++i) {
    highest = std::max(highest, rank_of(i));
  }
  for (const int place : {0, 1, 2}) {
    for (std::size_t i = 0; i < sample.columns.size(); ++i) {
      if (rank_of(i) == highest && place == preference_for_day(sample.columns[i].heading)) {
        days.add(i);
      }
    }
  }
  return days;
}

}  // namespace reckon::importer
