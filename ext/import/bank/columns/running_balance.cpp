#include "import/bank/columns/running_balance.hpp"

#include <algorithm>

#include "import/bank/columns/named_columns.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// Only so many columns are tried in pairs and with sides, which keeps a wide file quick.
constexpr std::size_t most_tried = 8;

struct Candidate {
  std::size_t column = 0;
  std::size_t score = 0;
};

class Search {
 public:
  Search(const Hints& hints, const Sample& sample, const Reading* named)
      : hints_(hints), sample_(sample), named_(named) {}

  Proof run() {
    const std::optional<std::size_t> stated = hints_.column_of(Kind::balance);
    // Among equals, the first that is tried stays.
    for (const bool is_named : {true, false}) {
      for (std::size_t i = 0; i < sample_.columns.size(); ++i) {
        const Profile& column = sample_.columns[i];
        if (stated ? i == *stated && is_named
                   : column.heading.has(Meaning::balance) == is_named && may_be_balance(i)) {
          try_balance(i);
        }
      }
    }
    return best_;
  }

 private:
  [[nodiscard]] bool may_be_balance(std::size_t column) const {
    std::size_t figures = 0;
    bool counts_rows = true;
    for (std::size_t row = 0; row < sample_.rows; ++row) {
      const Money& cell = sample_.at(row, column).money;
      figures += static_cast<std::size_t>(cell.is_there);
      const Money& before = sample_.at(std::max<std::size_t>(row, 1) - 1, column).money;
      const std::optional<SmallDecimal> step = add(cell.amount, before.amount, -1);
      counts_rows = counts_rows &&
                    (row == 0 || (step && step->scale == 0 && size_of(*step).coefficient == 1));
    }
    const Profile& profile = sample_.columns[column];
    return profile.has_numbers() && !profile.heading.has(Meaning::aside) && figures >= 3 &&
           !counts_rows;
  }

  [[nodiscard]] std::optional<SmallDecimal> amount_at(std::size_t row,
                                                      const Formula& formula) const {
    return formula.apply(sample_.at(row, formula.first().column).money,
                         sample_.at(row, formula.all_terms[1].column).money,
                         formula.sides ? sample_.at(row, *formula.sides).side : 0);
  }

  // How many steps fit, or 0 unless they are most of all. A step of nothing by nothing is none.
  [[nodiscard]] std::size_t count_fits(const Formula& formula, Term balance,
                                       bool is_reversed) const {
    std::size_t fits = 0;
    std::size_t misfits = 0;
    std::optional<SmallDecimal> last;
    std::optional<SmallDecimal> expected;
    for (std::size_t i = 0; i < sample_.rows && 2 * misfits < sample_.rows; ++i) {
      const std::size_t row = is_reversed ? sample_.rows - 1 - i : i;
      const std::optional<SmallDecimal> amount = amount_at(row, formula);
      expected = expected && amount ? add(*expected, *amount, 1) : std::nullopt;
      if (const Money& cell = sample_.at(row, balance.column).money; cell.is_there) {
        const SmallDecimal stated = cell.signed_by(balance.sign);
        const bool is_expected = expected && is_same(*expected, stated);
        fits += static_cast<std::size_t>(is_expected && !is_same(*last, stated));
        misfits += static_cast<std::size_t>(last && !is_expected);
        last = expected = stated;
      }
    }
    return fits >= 2 && fits > misfits ? fits : 0;
  }

  void try_formula(const Formula& formula, Term balance, bool is_named = false) {
    if (formula.uses(balance.column)) {
      return;
    }
    const std::size_t fits =
        std::max(sample_.rises >= sample_.falls ? count_fits(formula, balance, false) : 0,
                 sample_.falls >= sample_.rises ? count_fits(formula, balance, true) : 0);
    if (fits > most_fits_ || (fits == most_fits_ && fits != 0 && is_named && !best_.is_named)) {
      best_ = {balance, formula, {}, is_named};
      most_fits_ = fits;
    } else if (fits == most_fits_ && fits != 0) {
      note_equal(formula, balance, is_named);
    }
  }

  void note_equal(const Formula& formula, Term balance, bool is_named) {
    if (best_.is_named && !is_named) {
      return;
    }
    if (best_.amount && !best_.is_named && !give_the_same(formula, *best_.amount)) {
      best_.amount.reset();
    }
    const auto is_called_so = [this](Term term) {
      return sample_.columns[term.column].heading.has(Meaning::balance);
    };
    if (is_called_so(balance) == is_called_so(*best_.balance) &&
        !give_the_same({{{{balance.column}}}}, {{{{best_.balance->column}}}})) {
      best_.rival_balance = balance.column;
    }
  }

  [[nodiscard]] bool give_the_same(const Formula& a, const Formula& b) const {
    for (std::size_t row = 0; row < sample_.rows; ++row) {
      if (!is_same(amount_at(row, a).value_or(SmallDecimal{}),
                   amount_at(row, b).value_or(SmallDecimal{}))) {
        return false;
      }
    }
    return true;
  }

  void try_balance(std::size_t balance) {
    if (named_ != nullptr) {
      try_named(balance);
    }
    if (named_ != nullptr && named_->is_stated) {
      return;
    }
    std::array<Candidate, most_tried> buffer;
    const std::span<const Candidate> candidates = shortlist(balance, buffer);
    for (const Candidate& a : candidates) {
      try_with_sides(a.column, balance);
    }
    for (const int sign : {1, -1}) {
      for (const Candidate& a : candidates) {
        try_formula({{{{a.column, sign, sign < 0}}}}, {balance});
        for (const Candidate& b : std::span(&a + 1, candidates.data() + candidates.size())) {
          try_pair({a.column, sign, sign < 0}, b.column, balance);
        }
      }
    }
  }

  void try_named(std::size_t balance) {
    Formula formula = named_->amount;
    const bool has_in_and_out =
        formula.size == 2 && !formula.first().is_out && formula.all_terms[1].is_out;
    for (int turn = 0; turn <= static_cast<int>(has_in_and_out); ++turn) {
      try_formula(formula, {balance}, true);
      if (named_->has_named_sides(sample_)) {
        try_formula(formula, {balance, -1}, true);
      }
      formula.all_terms[1].sign *= -1;
    }
  }

  void try_with_sides(std::size_t amount, std::size_t balance) {
    for (std::size_t i = 0, tried = 0; i < sample_.columns.size() && tried < most_tried; ++i) {
      if (sample_.columns[i].has_sides) {
        ++tried;
        try_formula({{{{amount}}}, 1, i}, {balance});
        try_formula({{{{amount}}}, 1, i}, {balance, -1});
      }
    }
  }

  void try_pair(Term a, std::size_t b, std::size_t balance) {
    if (sample_.are_never_both_filled(a.column, b)) {
      try_formula({{{a, {b}}}, 2}, {balance});
      try_formula({{{a, {b, -1, true}}}, 2}, {balance});
    }
  }

  // The columns that most often hold the size of a step beside their row.
  std::span<const Candidate> shortlist(std::size_t balance, std::span<Candidate> buffer) const {
    std::size_t size = 0;
    for (std::size_t i = 0; i < sample_.columns.size(); ++i) {
      const Profile& column = sample_.columns[i];
      if (i == balance || !column.has_numbers() || column.heading.has(Meaning::aside)) {
        continue;
      }
      const Candidate candidate{i, count_steps_in(i, balance)};
      size = std::min(size + 1, buffer.size() + 1);
      Candidate& place = size <= buffer.size()
                             ? buffer[size - 1]
                             : *std::ranges::min_element(buffer, {}, &Candidate::score);
      place = size <= buffer.size() || candidate.score > place.score ? candidate : place;
    }
    return buffer.first(std::min(size, buffer.size()));
  }

  [[nodiscard]] std::size_t count_steps_in(std::size_t column, std::size_t balance) const {
    std::size_t count = 0;
    for (std::size_t row = 1; row < sample_.rows; ++row) {
      const SmallDecimal step = size_of(
          add(sample_.at(row, balance).money.amount, sample_.at(row - 1, balance).money.amount, -1)
              .value_or(SmallDecimal{}));
      count += static_cast<std::size_t>(
          step.coefficient != 0 &&
          (is_same(step, size_of(sample_.at(row, column).money.amount)) ||
           is_same(step, size_of(sample_.at(row - 1, column).money.amount))));
    }
    return count;
  }

  const Hints& hints_;
  const Sample& sample_;
  const Reading* named_;
  Proof best_;
  std::size_t most_fits_ = 0;
};

}  // namespace

Proof find_running_balance(const Hints& hints, const Sample& sample, const Reading* named) {
  return Search(hints, sample, named).run();
}

}  // namespace reckon::importer
