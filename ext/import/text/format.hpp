// Files that banks offer beside CSV, known by how they start.
#pragma once

#include <string_view>

#include "import/refusal.hpp"

namespace reckon::importer {

// Fails, and names the format, if the bytes or the text are of one of them.
Status refuse_other_formats(std::string_view content, Refusal& refuse);

}  // namespace reckon::importer
