// An argument as its host stores it, before anything has been read from it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "decimal/number.hpp"

namespace reckon {

// Longer text is refused without being read.
inline constexpr std::size_t max_text_size = 4096;

enum class Storage : std::uint8_t {
  null,
  integer,
  real,
  text,
  blob,
  lost,  // text that the host had no memory to hand over
};

struct Input {
  Storage storage = Storage::null;
  std::string_view text{};   // empty for any other storage
  std::int64_t integer = 0;  // or a blob's size
  double real = 0;
  DecimalBuffer* buffer = nullptr;  // holds the number that is read from it, if that is large
};

}  // namespace reckon
