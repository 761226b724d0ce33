#include "typed/literal.hpp"

#include <optional>

#include "base/scanner.hpp"
#include "typed/cast.hpp"

namespace reckon {
namespace {

// The text ends with a quote. There is no body if a lone quote comes before that one.
std::optional<String> body_of(std::string_view quoted) {
  if (quoted.size() < 2 || quoted.front() != '\'') {
    return std::nullopt;
  }
  String body{after(head(quoted, quoted.size() - 1), 1)};
  for (Scanner in(body.text); !in.at_end();) {
    if (in.take("''")) {
      body.quotes_doubled = true;
    } else if (in.take_bytes(1) == "'") {
      return std::nullopt;
    }
  }
  return body;
}

}  // namespace

Result<Value> value_of_text(std::string_view text) {
  if (text.size() > max_text_size) {
    return invalid("is too long: text is read up to {} bytes", int{max_text_size});
  }
  // An interval's literal is its plain spelling, and the interval reader takes it from here.
  Scanner in(trim(text));
  if (!in.rest().ends_with('\'') || in.take_word("interval")) {
    return value_of(String{text});
  }
  const Result<Type> type = take_type(in);
  if (type.fault() == Fault::invalid) {
    return type.error();
  }
  const std::optional<String> body = type ? body_of(in.rest()) : std::nullopt;
  return body ? cast(value_of(*body), *type) : value_of(String{text});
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
