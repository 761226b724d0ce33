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
#include <span>
#include <string_view>
#include <tuple>

#include "functions/parameters.hpp"

namespace reckon {

template <class T>
struct KeptReading {
  T value{};
  std::uint16_t uses = 0;  // for the host to count with
};

template <class T>
class RecentReadings {
 public:
  [[nodiscard]] KeptReading<T>* find(const Input& input) {
    for (Entry& entry : std::span(entries_).first(std::min(kept_, entries_.size()))) {
      if (entry.storage == input.storage && entry.number == number_in(input) &&
          std::string_view(entry.text.data(), entry.size) == input.text) {
        return &entry.reading;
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
      entry.reading = {value};
      ++kept_;
    }
  }

 private:
  struct Entry {
    Storage storage = Storage::null;
    std::int64_t number = 0;
    std::size_t size = 0;
    std::array<char, 96> text{};
    KeptReading<T> reading;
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
  [[nodiscard]] KeptReading<T>* find(const Input& input) {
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
