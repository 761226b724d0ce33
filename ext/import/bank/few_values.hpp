// The different values of a column, as long as they are few.
#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "base/text.hpp"
#include "import/text/rows.hpp"

namespace reckon::importer {

class FewValues {
 public:
  static constexpr std::size_t most = 16;

  void add(const Cell& cell) {
    const std::size_t place = are_many_ ? most : find(cell);
    are_many_ = place == most;
    if (place < size_) {
      is_repeated_[place] = true;
    } else if (!are_many_) {
      values_[size_++] = cell;
    }
  }

  [[nodiscard]] bool has_once(const Cell& cell) const {
    return !are_many_ && find(cell) < size_ && !is_repeated_[find(cell)];
  }

  // Its place in any letter case, or else the number of values.
  [[nodiscard]] std::size_t find(const Cell& cell) const {
    std::size_t place = 0;
    while (place < size_ && !same_ignoring_case(values_[place].text, cell.text)) {
      ++place;
    }
    return place;
  }

  // The first ones, if they are many. One may be empty.
  [[nodiscard]] std::span<const Cell> values() const { return std::span(values_).first(size_); }
  [[nodiscard]] bool are_many() const { return are_many_; }

  [[nodiscard]] std::size_t count_filled() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(values(), [](const Cell& cell) { return !cell.text.empty(); }));
  }

 private:
  std::array<Cell, most> values_;
  std::array<bool, most> is_repeated_{};
  std::size_t size_ = 0;
  bool are_many_ = false;
};

}  // namespace reckon::importer
