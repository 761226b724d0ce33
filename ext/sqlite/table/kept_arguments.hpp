// A cursor's copy of its arguments, which its hidden columns show. A join opens its inner table
// again for each outer row, so one scan's memory serves the next.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "base/heap.hpp"
#include "functions/definition.hpp"

namespace reckon {

class KeptArguments {
 public:
  // Says whether the first is the same text as it was.
  Result<bool> keep(std::span<const Input> arguments, const Heap& heap);

  // Null if it was not given. A NUL follows its text.
  [[nodiscard]] const Input* at(std::size_t index) const {
    return index < size_ ? &copies_[index].input : nullptr;
  }

  // Of them all. It is worked out once for a scan, and only if it is asked for.
  [[nodiscard]] std::int64_t hash() const;

  void release(const Heap& heap) const;

 private:
  struct Copy {
    Input input;
    char* text = nullptr;
    std::size_t capacity = 0;
  };

  std::array<Copy, most_arguments> copies_;
  std::size_t size_ = 0;
  mutable std::optional<std::uint64_t> hash_;
};

}  // namespace reckon
