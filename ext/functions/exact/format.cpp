#include "functions/exact/format.hpp"

#include "read/amount/pattern.hpp"

namespace reckon {

Result<Pattern> Parameter<Pattern>::read(const Value& value) {
  if (value.as<String>() == nullptr) {
    return invalid("is not a pattern: write one as text, like '#,##0.00'");
  }
  return read_untrimmed(value, read_pattern);
}

Answer functions::typed_format(const Number& number, const Pattern& pattern) {
  TextBuffer<max_text_size> out;
  RECKON_CHECK(write_in_pattern(out, number, pattern));
  return Written<std::string_view>{out.text()};
}

}  // namespace reckon
