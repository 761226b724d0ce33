#include "base/error.hpp"

namespace reckon {

Writer& operator<<(Writer& out, const Error& error) {
  std::size_t next_detail = 0;
  for (std::string_view rest = error.sentence; !rest.empty();) {
    if (rest.starts_with("{}")) {
      error.details[next_detail++].write(out);
      rest.remove_prefix(2);
    } else {
      out << rest.front();
      rest.remove_prefix(1);
    }
  }
  return out;
}

}  // namespace reckon
