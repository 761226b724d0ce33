// A number that outlasts its buffer, in nine bytes. Only a large one takes from the heap. It is
// zero when its memory is zeroed.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "base/heap.hpp"
#include "base/result.hpp"
#include "decimal/number.hpp"

namespace reckon {

class KeptNumber {
 public:
  // It is zero until now.
  Status keep(const Number& number, const Heap& heap) {
    if (const SmallDecimal* small = number.small()) [[likely]] {
      std::memcpy(bytes_.data(), &small->coefficient, sizeof small->coefficient);
      scale_ = static_cast<std::uint8_t>(small->scale);
      return success;
    }
    auto* words = heap.allocate_array<std::uint32_t>(number.large()->packed_size());
    if (words == nullptr) {
      return no_memory();
    }
    number.large()->pack(words);
    std::memcpy(bytes_.data(), &words, sizeof words);
    scale_ = large;
    return success;
  }

  [[nodiscard]] Number value(DecimalBuffer& buffer) const {
    return scale_ != large ? Number(SmallDecimal{bytes_as<std::int64_t>(), scale_})
                           : unpacked(buffer);
  }

  void release(const Heap& heap) const {
    if (scale_ == large) {
      heap.release(bytes_as<void*>());
    }
  }

 private:
  static constexpr std::uint8_t large = UINT8_MAX;

  template <class T>
  [[nodiscard]] T bytes_as() const {
    T value{};
    std::memcpy(&value, bytes_.data(), sizeof value);
    return value;
  }

  [[gnu::noinline]] Number unpacked(DecimalBuffer& buffer) const {
    return {Decimal::unpacked(static_cast<const std::uint32_t*>(bytes_as<void*>())), buffer};
  }

  std::array<char, 8> bytes_;  // a coefficient, or the address of a packed Decimal
  std::uint8_t scale_;
};

}  // namespace reckon
