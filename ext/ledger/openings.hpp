// The opening balances that still fit a statement. Each of the bank's figures narrows them.
#pragma once

#include <algorithm>
#include <cstddef>

#include "base/list.hpp"
#include "decimal/kept_number.hpp"

namespace reckon {

class Openings {
 public:
  explicit Openings(const Heap& heap) : candidates_(heap) {}
  ~Openings();
  Openings(const Openings&) = delete;
  Openings& operator=(const Openings&) = delete;

  // Says that this is among the openings which the figure in hand allows. Gives whether more of
  // those could still matter.
  Result<bool> allow(const Number& opening);

  // Ends a figure, and keeps only what it allowed. If that is nothing, it changes nothing and
  // returns false.
  bool narrow();

  // 0 until the first figure ends.
  [[nodiscard]] std::size_t size() const { return is_started_ ? candidates_.size() : 0; }
  [[nodiscard]] Number lowest(DecimalBuffer& buffer) const {
    return candidates_[0].opening.value(buffer);
  }

 private:
  struct Candidate {
    KeptNumber opening;
    bool is_allowed;
  };

  List<Candidate> candidates_;  // in order, and all different, once it has started
  std::size_t allowed_ = 0;
  bool is_started_ = false;
};

}  // namespace reckon
