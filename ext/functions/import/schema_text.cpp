#include "functions/import/schema_text.hpp"

#include "read/scanner.hpp"

namespace reckon::functions {
namespace {

// SQL's words, marks and quoted pieces, without its comments.
class Tokens {
 public:
  explicit Tokens(std::string_view sql) : in_(sql) {}

  // Empty at the end. A doubled quote ends one token and starts the next.
  std::string_view next() {
    while (in_.take_spaces() || take_between("--", "\n") || take_between("/*", "*/")) {
    }
    const Scanner start = in_;
    const auto is_of_word = [](char c) {
      return is_letter(c) || is_digit(c) || c == '_' || !is_ascii(c);
    };
    if (!take_between("'", "'") && !take_between("\"", "\"") && !take_between("`", "`") &&
        !take_between("[", "]") && in_.take_while(is_of_word).empty()) {
      in_.take_bytes(1);
    }
    return in_.since(start);
  }

 private:
  bool take_between(std::string_view open, std::string_view close) {
    if (!in_.take_exactly(open)) {
      return false;
    }
    while (!in_.at_end() && !in_.take_exactly(close)) {
      in_.take_bytes(1);
    }
    return true;
  }

  Scanner in_;
};

bool is_name(std::string_view token, std::string_view name) {
  const bool is_quoted = token.size() == name.size() + 2 && !is_letter(token.front());
  return same_ignoring_case(is_quoted ? after(head(token, token.size() - 1), 1) : token, name);
}

}  // namespace

bool may_call(std::string_view sql, std::string_view function) {
  Tokens tokens(sql);
  tokens.next();
  std::string_view before = tokens.next();
  if (is_listed(before, "VIEW TRIGGER") || !has_part(sql, function)) {
    return false;
  }
  for (std::string_view token = tokens.next(), next; !token.empty(); before = token, token = next) {
    next = tokens.next();
    // A parameter's name may hold a quote, so what follows one is not known.
    const bool is_parameter = is_listed(token, "$ @ : #");
    if (is_parameter ||
        (next == "(" && is_name(token, function) && !is_listed(before, "TABLE ON REFERENCES"))) {
      return true;
    }
  }
  return false;
}

bool has_conflict_clause(std::string_view sql) {
  Tokens tokens(sql);
  for (std::string_view before, token; !(token = tokens.next()).empty(); before = token) {
    if (same_ignoring_case(before, "ON") && same_ignoring_case(token, "CONFLICT")) {
      return true;
    }
  }
  return false;
}

bool is_strict(std::string_view sql) {
  bool is_said = false;
  Tokens tokens(sql);
  for (std::string_view token; !(token = tokens.next()).empty();) {
    is_said = token != ")" && (is_said || same_ignoring_case(token, "STRICT"));
  }
  return is_said;
}

}  // namespace reckon::functions
