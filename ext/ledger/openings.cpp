#include "ledger/openings.hpp"

#include <utility>

namespace reckon {
namespace {

[[gnu::noinline]] int compare(const KeptNumber& a, const Number& b) {
  DecimalBuffer buffer;
  return compare(a.value(buffer), b);
}

[[gnu::noinline]] int compare(const KeptNumber& a, const KeptNumber& b) {
  DecimalBuffer buffer;
  return compare(a, b.value(buffer));
}

}  // namespace

Openings::~Openings() {
  for (const Candidate& candidate : candidates_) {
    candidate.opening.release(candidates_.heap());
  }
}

Result<bool> Openings::allow(const Number& opening) {
  if (!is_started_) {
    RECKON_CHECK(candidates_.push({{}, true}));
    RECKON_CHECK(candidates_[allowed_++].opening.keep(opening, candidates_.heap()));
    return true;
  }
  for (std::span<Candidate> rest = candidates_; !rest.empty();) {
    const std::size_t middle = rest.size() / 2;
    const int order = compare(rest[middle].opening, opening);
    if (order == 0) {
      allowed_ += static_cast<std::size_t>(!std::exchange(rest[middle].is_allowed, true));
      break;
    }
    rest = order > 0 ? rest.first(middle) : rest.subspan(middle + 1);
  }
  return allowed_ < candidates_.size();
}

bool Openings::narrow() {
  if (std::exchange(allowed_, 0) == 0) {
    return false;
  }
  if (!std::exchange(is_started_, true)) {
    const auto is_lower = [](const Candidate& a, const Candidate& b) {
      return compare(a.opening, b.opening) < 0;
    };
    // A heap's sort is a fraction of the code of std::sort, and this runs once.
    std::ranges::make_heap(candidates_, is_lower);
    std::ranges::sort_heap(candidates_, is_lower);
  }
  std::size_t kept = 0;
  for (const Candidate& candidate : candidates_) {
    if (candidate.is_allowed &&
        (kept == 0 || compare(candidates_[kept - 1].opening, candidate.opening) != 0)) {
      candidates_[kept++] = {candidate.opening, false};
    } else {
      candidate.opening.release(candidates_.heap());
    }
  }
  return static_cast<bool>(candidates_.resize(kept));  // To shrink takes no memory.
}

}  // namespace reckon
