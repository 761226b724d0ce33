// Explains text that is no date, but nearly has the shape of one.
#pragma once

#include <string_view>

#include "base/error.hpp"

namespace reckon {

// For any other text it gives `otherwise`.
Error refusal_of_near_miss(std::string_view text, const Error& otherwise);

}  // namespace reckon
