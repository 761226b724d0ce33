#include "typed/literal.hpp"

#include <optional>

#include "read/plain.hpp"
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

// The short cut for a DECIMAL as we print it, which needs no rounding: DECIMAL(12,2) '-0.50'.
bool read_printed_decimal(std::string_view text, SmallDecimal& number, int& precision) {
  Scanner in(head(text, text.size() - 1));
  if (!in.take_exactly("DECIMAL(")) {
    return false;
  }
  Digits digits = in.take_digits(2);
  Digits scale = in.take(',') ? in.take_digits(2) : Digits{};
  std::optional<SmallDecimal> body =
      in.take_exactly(") '") ? read_plain_decimal(in.rest()) : std::nullopt;
  number = body.value_or(SmallDecimal{});
  precision = static_cast<int>(digits.value);
  return body && scale && number.scale == scale.value && Number(number).precision() <= precision;
}

[[gnu::noinline]] Result<Value> value_of_text(std::string_view text, Room& room) {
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
  return body ? cast(*body, *type, room) : String{text};
}

Result<Value> value_of_decimal(SmallDecimal number, int precision) {
  Result<Value> value = Number(number);
  value->type = Type{TypeName::decimal, true}.sized(precision, number.scale);
  return value;
}

}  // namespace

[[gnu::flatten]] Result<Value> value_of(const Input& input) {
  SmallDecimal number;
  if (int precision = 0;
      input.text.ends_with('\'') && read_printed_decimal(input.text, number, precision)) {
    return value_of_decimal(number, precision);
  }
  switch (input.storage) {
    case Storage::text:
      return value_of_text(input.text, *input.room);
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
