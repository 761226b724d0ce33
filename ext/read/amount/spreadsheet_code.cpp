#include "read/amount/spreadsheet_code.hpp"

#include <algorithm>

#include "read/amount/currency.hpp"
#include "read/scanner.hpp"

namespace reckon {
namespace {

Error spreadsheet_code(const char* what, const char* instead) {
  return invalid("has a spreadsheet's code for {}: {}", what, instead);
}

// Calls `check` with what stands between each pair of marks, and with what comes before the pair.
template <class Check>
Status check_each_between(std::string_view text, char open, char close, Check check) {
  for (Scanner in(text); !in.at_end(); in.take(close)) {
    const std::string_view before = in.take_while([open](char c) { return c != open; });
    in.take(open);
    const std::string_view inside = in.take_while([close](char c) { return c != close; });
    if (!in.at_end()) {
      RECKON_CHECK(check(before, trim(inside)));
    }
  }
  return success;
}

Status check_quoted(std::string_view before, std::string_view quoted) {
  if (before.ends_with('=')) {
    return success;  // an attribute in HTML
  }
  if (quoted == "%") {
    return spreadsheet_code("a percent sign that does not multiply",
                            "write typed_format(x, '0.0') || '%'");
  }
  if (Scanner in(quoted); take_leading_currency_symbol(in) && in.at_end()) {
    return spreadsheet_code("a currency sign", "leave its quotes out, as in '$#,##0.00'");
  }
  return success;
}

Status check_bracketed(std::string_view /*before*/, std::string_view bracketed) {
  Scanner in(bracketed);
  const bool is_numbered = (in.take_word("color") || in.take_word("colour")) && in.take_digits();
  if (is_numbered || is_listed(bracketed, "black blue cyan green magenta red white yellow")) {
    return spreadsheet_code("a colour", "leave it out, as in '0.00;-0.00'");
  }
  return success;
}

}  // namespace

Status refuse_spreadsheet_code(std::string_view pattern) {
  const auto may_be_code = [](char c) { return c == '_' || c == '[' || c == '?' || c == '"'; };
  if (std::none_of(pattern.begin(), pattern.end(), may_be_code)) {
    return success;
  }
  const auto has = [pattern](std::string_view code) {
    return pattern.find(code) != std::string_view::npos;
  };
  if (has("_(") || has("_)")) {
    return spreadsheet_code("padding", "leave it out, as in '#,##0.00;(#,##0.00)'");
  }
  if (has("[$")) {
    return spreadsheet_code("a currency",
                            "write the sign or the code itself, as in 'USD #,##0.00'");
  }
  if (has("?/")) {
    return spreadsheet_code("a fraction", "write a decimal one, as in '0.00'");
  }
  RECKON_CHECK(check_each_between(pattern, '"', '"', check_quoted));
  return check_each_between(pattern, '[', ']', check_bracketed);
}

Status refuse_quoted_unit(std::string_view before, std::string_view behind) {
  Scanner in(behind);
  // After an odd number of them, a quote closes one that holds the digits.
  const bool opens = std::ranges::count(before, '"') % 2 == 0 && in.take_mark('"');
  const bool is_quoted =
      opens && !in.take_while([](char c) { return c != '"'; }).empty() && in.take('"');
  return is_quoted ? spreadsheet_code("a unit", "leave its quotes out, as in '#,##0,K'")
                   : Status(success);
}

}  // namespace reckon
