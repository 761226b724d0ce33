#include "base/error.hpp"

#include "base/text.hpp"

namespace reckon {

std::string_view write_to_hole(Writer& out, std::string_view sentence) {
  const std::string_view before = head(sentence, sentence.find("{}"));
  out << before;
  return after(sentence, before.size() + 2);
}

}  // namespace reckon
