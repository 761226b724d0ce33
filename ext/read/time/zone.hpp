// The reader of a time zone. offset.hpp has the grammar of an offset.
//
//   zone = IANA-name | 'Z' | offset
#pragma once

#include <string_view>

#include "base/result.hpp"
#include "zone/zone.hpp"

namespace reckon {

// The text is already trimmed.
Result<Zone> read_zone(std::string_view text);

}  // namespace reckon
