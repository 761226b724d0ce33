#include "import/summary.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace reckon::importer {
namespace {

constexpr std::size_t characters_of_a_line = 80;

void write_string(GrowingText& out, std::string_view text, std::size_t most_characters) {
  constexpr std::string_view hex = "0123456789abcdef";
  out << '"';
  for (std::size_t count = 0; count < most_characters && !text.empty(); ++count) {
    const std::size_t size = std::max<std::size_t>(character_size(text), 1);
    const auto byte = static_cast<unsigned char>(text.front());
    if (const std::size_t at = std::string_view("\"\\\t\n\r").find(text.front()); at < 5) {
      out << '\\' << "\"\\tnr"[at];
    } else if (byte < ' ') {
      out << "\\u00" << hex[byte / 16] << hex[byte % 16];
    } else {
      out << head(text, size);
    }
    text.remove_prefix(size);
  }
  out << '"';
}

void write_lines(GrowingText& out, std::string_view key, const ListedLines& lines) {
  if (lines.count == 0) {
    return;
  }
  out << ",\"" << key << "\":";
  const std::size_t listed = std::min(lines.count, lines.first.size());
  for (std::size_t i = 0; i < listed; ++i) {
    out << (i == 0 ? "{\"" : ",\"") << lines.first[i].line << "\":";
    write_string(out, lines.first[i].text, characters_of_a_line);
  }
  if (lines.count > listed) {
    out << ",\"more\":" << lines.count - listed;
  }
  out << '}';
}

void write_bank(GrowingText& out, const BankSummary& bank) {
  out << ",\"read_as\":[";
  for (std::string_view rest = bank.read_as; !rest.empty(); out << (rest.empty() ? "" : ",")) {
    const std::string_view option = head(rest, rest.find('\0'));
    write_string(out, option, SIZE_MAX);
    rest = after(rest, option.size() + 1);
  }
  out << "],\"checked\":" << (bank.is_checked ? "true" : "false");
  out << ",\"skipped\":" << bank.skipped;
}

}  // namespace

void ListedLines::add(const Example& row) {
  std::size_t place = std::min(count++, first.size());
  for (; place != 0 && first[place - 1].line > row.line; --place) {
    if (place < first.size()) {
      first[place] = first[place - 1];
    }
  }
  if (place < first.size()) {
    first[place] = row;
  }
}

void write_summary(GrowingText& out, const Summary& summary, std::span<const Column> columns) {
  out << "{\"added\":" << summary.added;
  if (summary.repeated != 0) {
    out << ",\"repeated\":" << summary.repeated;
  }
  out << ",\"columns\":";
  for (const Column& column : columns) {
    out << (&column == columns.data() ? '[' : ',');
    write_string(out, column.name, SIZE_MAX);
  }
  out << ']';
  if (summary.bank) {
    write_bank(out, *summary.bank);
  }
  write_lines(out, "left_out", summary.left_out);
  write_lines(out, "doubtful", summary.doubtful);
  out << '}';
}

}  // namespace reckon::importer
