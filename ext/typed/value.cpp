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

template <class... Contents>
void write_whichever(Writer& out, const Value& value) {
  ((value.as<Contents>() != nullptr ? write(out, *value.as<Contents>()) : void()), ...);
}

}  // namespace

Writer& operator<<(Writer& out, const Value& value) {
  write_whichever<String, std::int64_t, double, Number, DateTime, TimeOfDay, Interval>(out, value);
  return out;
}

}  // namespace reckon
