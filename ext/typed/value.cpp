#include "typed/value.hpp"

#include "date/interval_write.hpp"
#include "date/write.hpp"
#include "decimal/real.hpp"

namespace reckon {
namespace {

void write(Writer& out, const String& string) {
  for (std::size_t i = 0; i < string.text.size(); ++i) {
    out << string.text[i];
    i += static_cast<std::size_t>(string.quotes_doubled && string.text[i] == '\'');
  }
}

void write(Writer& out, double number) { out << Real{number}; }

template <class T>
void write(Writer& out, const T& content) {
  out << content;
}

}  // namespace

Writer& operator<<(Writer& out, const Value& value) {
  std::visit([&out](const auto& content) { write(out, content); }, value.content);
  return out;
}

}  // namespace reckon
