// The zones of one IANA release, which is compiled in. Nothing is read from the machine.
#pragma once

#include <optional>
#include <string_view>

#include "zone/zone.hpp"

namespace reckon {

// Such as 2026f.
std::string_view zone_release();

// By a name or a link, in any letter case.
std::optional<Zone> find_zone(std::string_view name);

// The name that ends with that city, in which a space may stand for an underscore, or nothing.
std::string_view zone_of_city(std::string_view city);

}  // namespace reckon
