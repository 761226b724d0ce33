// What each column may be, by its heading, its evidence and the first entries that the options
// take. The columns' parts are chosen from this, and then every row is checked.
#pragma once

#include <optional>
#include <span>

#include "import/bank/few_values.hpp"
#include "import/bank/hints.hpp"
#include "import/bank/money.hpp"
#include "import/bank/words.hpp"
#include "import/plan.hpp"

namespace reckon::importer {

// The more a column is like money, the later it stands here.
enum class Numbers : std::uint8_t {
  none,
  blank,  // It has no filled cell.
  whole,  // and with no sign, as those of a reference are
  money
};

struct Profile {
  Meanings heading;
  bool is_ignored = false;
  bool has_days = false;
  bool varies = false;    // among its days
  std::size_t dated = 0;  // rows with money that have a date here
  Numbers numbers = Numbers::none;
  DecimalMark mark = DecimalMark::point;
  std::size_t negatives = 0;
  std::size_t positives = 0;
  bool has_cr_or_dr = false;
  bool has_sides = false;  // All of its values are words for the two sides.
  FewValues values;

  [[nodiscard]] bool has_numbers() const { return numbers >= Numbers::whole && !is_ignored; }
  // 1 if its heading says money in, -1 if out, and 0 if both or neither.
  [[nodiscard]] int side() const {
    return static_cast<int>(heading.has(Meaning::money_in)) -
           static_cast<int>(heading.has(Meaning::money_out));
  }
};

struct SampleCell {
  Money money;
  int side = 0;  // that it gives its row
};

struct Sample {
  explicit Sample(const Heap& heap) : columns(heap), cells(heap) {}

  List<Profile> columns;
  List<SampleCell> cells;  // row after row
  std::size_t rows = 0;
  bool is_whole_file = false;
  std::size_t rises = 0;  // from one row's day to the next's
  std::size_t falls = 0;

  [[nodiscard]] const SampleCell& at(std::size_t row, std::size_t column) const {
    return cells[row * columns.size() + column];
  }

  // A zero counts as not filled.
  [[nodiscard]] bool are_never_both_filled(std::size_t a, std::size_t b) const;
};

// By the options if they give sides, and otherwise by its word. It is 0 if there is none.
inline int side_of_value(const Hints& hints, const Cell& cell) {
  return hints.sides_column() ? hints.side_of(cell) : side_of(cell.text);
}

inline bool is_not_booked(const Cell& cell) {
  return meanings_in(cell.text).has(Meaning::not_booked);
}

// The sample starts as a new one.
Status take_sample(const Plan& plan, const Hints& hints, Sample& sample);

// What a row that is no entry calls itself, and in which column.
struct Label {
  Meaning meaning;
  std::size_t column;
};

std::optional<Label> label_of(const Row& row, std::span<const Profile> columns);

}  // namespace reckon::importer
