#include "import/refusal.hpp"

#include <cstdint>

#include "base/text.hpp"

namespace reckon::importer {

Writer& operator<<(Writer& out, const Quoted& quoted) {
  write_quoted(out, quoted.text);
  return out;
}

Writer& operator<<(Writer& out, const Example& example) {
  return out << Quoted{example.text} << " on line " << example.line;
}

Writer& operator<<(Writer& out, const TextOption& option) {
  constexpr std::size_t longest = 200;
  out << "'text=";
  for (const char c : head(option.column, valid_size(head(option.column, longest)))) {
    out << c << (c == '\'' ? "'" : "");
  }
  return out << '\'';
}

Writer& operator<<(Writer& out, std::size_t number) {
  return out << static_cast<std::int64_t>(number);
}

Error Refusal::write(std::string_view sentence, std::span<const Detail> details) {
  Writer out(message_);
  out << function_ << ": ";
  for (const Detail& detail : details) {
    sentence = write_to_hole(out, sentence);
    detail.write(out, detail.value);
  }
  size_ = valid_size((out << sentence).text());
  return {Fault::invalid};
}

}  // namespace reckon::importer
