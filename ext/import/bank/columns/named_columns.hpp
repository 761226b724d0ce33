// What the options, and failing those the headings, say that the columns are.
#pragma once

#include <array>
#include <optional>

#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

// Beside in= or out= alone, a heading may name the column of the other side.
std::optional<Formula> formula_by_options(const Hints& hints, const Sample& sample);

// There must be just one way: a column in and one out, or one amount, or one column of money.
std::optional<Formula> formula_by_headings(const Hints& hints, const Sample& sample);

// A column out is subtracted, unless it stands beside a column in and mostly has its own minus.
constexpr int sign_of_column_out(std::size_t negatives, std::size_t positives) {
  return negatives > positives ? 1 : -1;
}

inline Formula in_and_out(std::size_t in, std::size_t out, const Sample& sample) {
  const Profile& column = sample.columns[out];
  return {{{{in}, {out, sign_of_column_out(column.negatives, column.positives), true}}}, 2};
}

// It has numbers, and neither an option nor its heading gives it another part.
bool may_be_amount(const Hints& hints, const Sample& sample, std::size_t column);

// Up to four columns, with the likeliest first.
struct Shortlist {
  std::array<std::size_t, 4> columns{};
  std::size_t size = 0;

  void add(std::size_t column) {
    if (size < columns.size()) {
      columns[size++] = column;
    }
  }
  [[nodiscard]] std::span<const std::size_t> all() const { return std::span(columns).first(size); }
};

// Those whose heading says balance. A blank one counts only if there is no other.
Shortlist balances_by_headings(const Sample& sample, const Formula& amount);

// The fullest columns of dates, among those that vary or say booked if there are any.
Shortlist likeliest_days(const Plan& plan, const Hints& hints, const Sample& sample);

}  // namespace reckon::importer
