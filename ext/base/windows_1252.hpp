// Text as Windows saves it in western Europe and the Americas.
#pragma once

#include <string_view>

#include "base/writer.hpp"

namespace reckon {

// Writes it as UTF-8, in up to three times its size. Returns false if it has a NUL, or one of the
// five bytes that the code page leaves undefined.
bool write_from_windows_1252(Writer& out, std::string_view text);

}  // namespace reckon
