// A cell as a table stores it.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "value/input.hpp"

namespace reckon::importer {

struct Stored {
  Storage storage = Storage::null;
  bool is_transient = false;  // Its text lasts only until the next row is read.
  std::int64_t integer = 0;
  double real = 0;
  std::string_view text{};
  std::array<char, 40> printed{};  // where the text of a date may lie
};

}  // namespace reckon::importer
