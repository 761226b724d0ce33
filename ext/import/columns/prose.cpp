#include "import/columns/prose.hpp"

#include "read/amount/ornaments.hpp"
#include "read/words/names.hpp"

namespace reckon::importer {

bool ProseFilter::starts_no_value(std::string_view text) {
  Scanner in(text);
  Ornaments().take_prefix(in);
  return in.rest().size() == text.size() && !take_month(in) && !take_weekday(in);
}

}  // namespace reckon::importer
