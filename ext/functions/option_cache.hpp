// Remembers what was last read from a few arguments of each option type, so that a calendar or a
// zone is not read again on every row. An argument is known by its bytes, so a constant and a
// column of few values are served alike. Each connection has one cache, and uses it from one thread
// at a time.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <tuple>

#include "functions/parameters.hpp"

namespace reckon {

template <class T>
class RecentReadings {
 public:
  [[nodiscard]] const T* find(const Input& input) const {
    for (const Entry& entry : entries_) {
      if (entry.storage == input.storage && entry.number == number_in(input) &&
          std::string_view(entry.text.data(), entry.size) == input.text) {
        return &entry.value;
      }
    }
    return nullptr;
  }

  // It takes the place of the oldest.
  void keep(const Input& input, const T& value) {
    Entry& entry = entries_[kept_ % entries_.size()];
    if (input.text.size() <= entry.text.size()) {
      entry.storage = input.storage;
      entry.number = number_in(input);
      entry.size = input.text.size();
      std::copy(input.text.begin(), input.text.end(), entry.text.begin());
      entry.value = value;
      ++kept_;
    }
  }

 private:
  struct Entry {
    // Until it is used, it stands for a blob of -1 bytes, which no argument is.
    Storage storage = Storage::blob;
    std::int64_t number = -1;
    std::size_t size = 0;
    std::array<char, 96> text{};
    T value{};
  };

  static std::int64_t number_in(const Input& input) {
    return input.storage == Storage::real ? std::bit_cast<std::int64_t>(input.real) : input.integer;
  }

  std::size_t kept_ = 0;
  std::array<Entry, 8> entries_;
};

// An operand such as '3 days' is as often constant as an option is.
template <class T>
concept Cached = Option<T> || std::same_as<T, Value>;

class OptionCache {
 public:
  template <Cached T>
  [[nodiscard]] const T* find(const Input& input) const {
    return std::get<RecentReadings<T>>(readings_).find(input);
  }

  template <Cached T>
  void keep(const Input& input, const T& value) {
    if constexpr (std::same_as<T, Value>) {
      if (value.borrows()) {
        return;
      }
    }
    std::get<RecentReadings<T>>(readings_).keep(input, value);
  }

 private:
  template <class... Options>
  using Readings = std::tuple<RecentReadings<Value>, RecentReadings<Options>...>;

  WithOptions<Readings> readings_;
};

}  // namespace reckon
