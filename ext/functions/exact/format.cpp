#include "functions/exact/format.hpp"

#include "decimal/noise.hpp"
#include "read/amount/pattern.hpp"

namespace reckon {

Result<NumberToShow> Parameter<NumberToShow>::read(const Input& input) {
  RECKON_TRY(value, value_of(input));
  RECKON_TRY(number, as_number(value, *input.buffer));
  const auto* real = value.as<double>();
  return NumberToShow{number, real != nullptr ? std::optional{*real} : std::nullopt};
}

Result<Pattern> Parameter<Pattern>::read(const Value& value) {
  if (value.as<String>() == nullptr) {
    return invalid("is not a pattern: write one as text, like '#,##0.00'");
  }
  return read_untrimmed(value, read_pattern);
}

Answer functions::typed_format(const NumberToShow& x, const Pattern& pattern) {
  // Noise is dropped as money_round drops it, unless the pattern asks for the digits that hold it.
  DecimalBuffer buffer;
  const Number quiet = x.real ? without_noise(*x.real, buffer) : x.number;
  const bool drops_noise =
      x.real && compare(quiet, x.number) != 0 && digits_shown(quiet, pattern) <= real_digits;
  TextBuffer<max_text_size> out;
  RECKON_CHECK(write_in_pattern(out, drops_noise ? quiet : x.number, pattern));
  return Written<std::string_view>{out.text()};
}

}  // namespace reckon
