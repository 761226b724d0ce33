#include "read/amount/pattern_text.hpp"

#include <algorithm>
#include <array>

#include "read/amount/currency.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

constexpr auto named_entities = std::to_array<Keyword<unsigned>>({
    {"nbsp", 0xA0},
    {"thinsp", 0x2009},
    {"euro", 0x20AC},
    {"pound", 0xA3},
    {"yen", 0xA5},
    {"cent", 0xA2},
    {"minus", 0x2212},
    {"amp", '&'},
    {"lt", '<'},
    {"gt", '>'},
});

unsigned take_code_point(Scanner& in) {
  constexpr unsigned beyond_unicode = 0x110000;
  const unsigned base = in.take('x') ? 16 : 10;
  unsigned value = 0;
  for (const char c : in.take_while([base](char c) {
         return is_digit(c) || (base == 16 && to_upper(c) >= 'A' && to_upper(c) <= 'F');
       })) {
    const auto digit = static_cast<unsigned>(is_digit(c) ? c - '0' : to_upper(c) - 'A' + 10);
    value = std::min(value * base + digit, beyond_unicode);
  }
  return value;
}

// Its character's number, or 0 if there is none here.
unsigned take_entity(Scanner& in) {
  Scanner ahead = in;
  unsigned character = 0;
  if (ahead.take("&#")) {
    character = take_code_point(ahead);
  } else if (ahead.take('&')) {
    const std::string_view name = ahead.take_letters();
    for (const Keyword<unsigned>& entity : named_entities) {
      character = entity.name == name ? entity.meaning : character;
    }
  }
  if (character == 0 || !ahead.take(';')) {
    return 0;
  }
  in = ahead;
  return character;
}

bool take_entity_if(Scanner& in, bool (*is_wanted)(unsigned)) {
  Scanner ahead = in;
  const bool is_there = is_wanted(take_entity(ahead));
  in = is_there ? ahead : in;
  return is_there;
}

bool take_any_spaces(Scanner& in) {
  const auto is_space = [](unsigned c) {
    return c == ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F;
  };
  const Scanner start = in;
  while (in.take_spaces() || take_entity_if(in, is_space)) {
  }
  return !in.since(start).empty();
}

bool take_currency(Scanner& in) {
  const auto is_currency = [](unsigned c) {
    return c == '$' || (c >= 0xA2 && c <= 0xA5) || (c >= 0x20A0 && c <= 0x20CF);
  };
  return take_leading_currency_symbol(in) || take_currency_code(in) || in.take("\\$") ||
         in.take("¢") || take_entity_if(in, is_currency);
}

// Digits and places, with single marks between them.
bool take_digit_run(Scanner& in) {
  const auto is_part = [](char c) { return is_digit(c) || c == '#'; };
  const bool is_there = is_part(in.peek());
  while (!in.take_while(is_part).empty() && is_part(in.peek(1)) && (in.take('.') || in.take(','))) {
  }
  return is_there;
}

bool take_rate(Scanner& in) {
  Scanner ahead = in;
  if (in.peek() == '0' || !take_digit_run(ahead) ||
      ahead.since(in).find('#') != std::string_view::npos) {
    return false;
  }
  // LaTeX writes a thin space as \, and a percent sign as \%.
  while (take_any_spaces(ahead) || ahead.take("\\,") || ahead.take('\\')) {
  }
  const bool is_there = ahead.take('%');
  in = is_there ? ahead : in;
  return is_there;
}

}  // namespace

void write_masked(Writer& out, std::string_view pattern) {
  for (Scanner in(pattern); !in.at_end();) {
    const Scanner start = in;
    if (take_entity(in) != 0 || take_rate(in)) {
      std::ranges::for_each(in.since(start), [&out](char /*c*/) { out << '*'; });
    } else {
      // A whole numeral at once, so that no rate is found in the 0.5 of 0.5%.
      out << (take_digit_run(in) ? in.since(start) : in.take_bytes(1));
    }
  }
}

std::size_t place_of_minus(std::string_view prefix) {
  const std::size_t edge = prefix.find_last_of(">|:");
  if (edge == std::string_view::npos) {
    return 0;
  }
  Scanner in(after(prefix, edge + 1));
  const bool is_edge = take_any_spaces(in) || prefix[edge] != ':';
  const std::size_t place = prefix.size() - in.rest().size();
  while (take_currency(in)) {
    take_any_spaces(in);
  }
  return is_edge && in.at_end() ? place : 0;
}

}  // namespace reckon
