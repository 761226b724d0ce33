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
#include <new>
#include <span>
#include <string_view>
#include <utility>

#include "base/heap.hpp"
#include "functions/parameter.hpp"

namespace reckon {

inline constexpr std::size_t longest_kept_option = 96;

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
    std::array<char, longest_kept_option> text{};
    KeptReading<T> reading;
  };

  static std::int64_t number_in(const Input& input) {
    return input.storage == Storage::real ? std::bit_cast<std::int64_t>(input.real) : input.integer;
  }

  std::size_t kept_ = 0;
  std::array<Entry, 8> entries_;
};

class OptionCache {
 public:
  template <IsOption T>
  [[nodiscard]] KeptReading<T>* find(const Input& input) {
    RecentReadings<T>* readings = readings_of<T>();
    return readings != nullptr ? readings->find(input) : nullptr;
  }

  // Only an option is kept. `value` is left as it is by a failure.
  template <class T>
  [[gnu::noinline]] Status read_and_keep(const Input& input, const Heap& heap, T& value) {
    RECKON_TRY(read, read_as<T>(input));
    value = read;
    if constexpr (IsOption<T>) {
      if (!Parameter<T>::borrows(value) && has_shelf_for<T>(heap)) {
        readings_of<T>()->keep(input, value);
      }
    }
    return success;
  }

  void release(const Heap& heap) {
    while (first_ != nullptr) {
      heap.release(std::exchange(first_, first_->next));
    }
  }

 private:
  struct Shelf {
    const char* type;
    Shelf* next;
  };

  template <class T>
  struct ShelfOf : Shelf {
    static inline char identity = 0;  // Its address stands for the type.
    RecentReadings<T> readings;
  };

  template <class T>
  RecentReadings<T>* readings_of() {
    Shelf* shelf = first_;
    while (shelf != nullptr && shelf->type != &ShelfOf<T>::identity) {
      shelf = shelf->next;
    }
    return shelf != nullptr ? &static_cast<ShelfOf<T>*>(shelf)->readings : nullptr;
  }

  // A type's shelf is made when it is first wanted, if there is the memory.
  template <class T>
  bool has_shelf_for(const Heap& heap) {
    if (auto* memory = readings_of<T>() == nullptr ? heap.allocate_array<ShelfOf<T>>(1) : nullptr) {
      first_ = new (memory) ShelfOf<T>{{&ShelfOf<T>::identity, first_}, {}};
    }
    return readings_of<T>() != nullptr;
  }

  Shelf* first_ = nullptr;
};

}  // namespace reckon
