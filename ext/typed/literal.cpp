#include "typed/literal.hpp"

#include <memory>
#include <optional>

#include "base/flatten.hpp"
#include "read/amount/short_cut.hpp"
#include "read/scanner.hpp"
#include "typed/cast.hpp"

namespace reckon {
namespace {

// The text ends with a quote. There is no body if a lone quote comes before that one.
std::optional<String> body_of(std::string_view quoted) {
  if (quoted.size() < 2 || quoted.front() != '\'') {
    return std::nullopt;
  }
  String body{after(head(quoted, quoted.size() - 1), 1)};
  Scanner in(body.text);
  while (in.take_while([](char c) { return c != '\''; }), in.take("''")) {
    body.quotes_doubled = true;
  }
  return in.at_end() ? std::optional{body} : std::nullopt;
}

Result<Value> value_of_text(std::string_view text, DecimalBuffer& buffer) {
  if (text.size() > max_text_size) {
    return invalid("is too long: text is read up to {} bytes", int{max_text_size});
  }
  // An interval's literal is its plain spelling, and the interval reader takes it from here.
  Scanner in(trim(text));
  if (!in.rest().ends_with('\'') || in.take_word("interval")) {
    return String{text};
  }
  Result<Type> type = take_type(in);
  if (type.fault() == Fault::invalid) {
    return type.error();
  }
  std::optional<String> body = type ? body_of(in.rest()) : std::nullopt;
  return body ? cast(*body, *type, buffer) : String{text};
}

}  // namespace

// Flattening is worth 0.15 on the benchmark's typed_sub of DECIMAL literals.
RECKON_FLATTEN bool read_printed_decimal(std::string_view text, Value& value) {
  Scanner in(head(text, text.size() - 1));
  if (!text.ends_with('\'') || !in.take_exactly("DECIMAL(")) {
    return false;
  }
  const auto precision = static_cast<int>(in.take_digits(2).value);
  const Digits scale = in.take(',') ? in.take_digits(2) : Digits{};
  const std::optional<SmallDecimal> number =
      in.take_exactly(") '") ? read_plain_decimal(in.rest()) : std::nullopt;
  if (!number || !scale || number->scale != scale.value ||
      Number(*number).precision() > precision) {
    return false;
  }
  std::construct_at(&value, Number(*number));  // A copy would wait for each field to be stored.
  value.type = Type{TypeName::decimal, true}.sized(precision, number->scale);
  return true;
}

Result<Value> value_of(const Input& input) {
  if (Value printed; read_printed_decimal(input.text, printed)) {
    return printed;
  }
  switch (input.storage) {
    case Storage::text:
      return value_of_text(input.text, *input.buffer);
    case Storage::integer:
      return input.integer;
    case Storage::real:
      return input.real;
    case Storage::blob:
      return invalid("cannot be read: if it holds text, pass CAST(x AS TEXT)");
    case Storage::lost:
      return no_memory();
    case Storage::null:
      break;
  }
  return missing();
}

Writer& operator<<(Writer& out, const Literal& literal) {
  const Value& value = literal.value;
  if (value.type.kind() == Kind::interval) {
    return out << value;
  }
  TextBuffer<max_text_size> plain;
  plain << value;
  out << value.type << " '";
  for (const char c : plain.text()) {
    out << c << (c == '\'' ? "'" : "");
  }
  return out << '\'';
}

}  // namespace reckon
