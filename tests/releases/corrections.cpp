#include "releases/corrections.hpp"

#include <regex>

namespace reckon::test {
namespace {

bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

bool text_matches(const Operand& argument, const std::regex& pattern) {
  const auto* text = std::get_if<std::string>(&argument);
  return text != nullptr && std::regex_search(*text, pattern);
}

bool has_pattern(const Difference& call, const std::regex& pattern) {
  return call.function == "typed_format" && text_matches(call.arguments[1], pattern);
}

bool was_unread(const Difference& call) {
  static const std::regex spelling(R"([hH]|['’]\d\d|:\d\d\d)");
  return call.function.starts_with("try_to_date") && call.released == "null" &&
         text_matches(call.arguments[0], spelling);
}

std::string without_a_minus(std::string text) {
  return has(text, "-") ? text.erase(text.find('-'), 1) : text;
}

}  // namespace

const std::vector<Correction> corrections{
    {"a try_ function reads a spelling that it gave NULL for",
     [](const Difference& call) { return was_unread(call) && call.now.starts_with("text"); }},
    {"a try_ function finds a newly read spelling as ambiguous as the clean one",
     [](const Difference& call) { return was_unread(call) && has(call.now, " is ambiguous: "); }},
    {"a rate in a pattern is text",
     [](const Difference& call) {
       static const std::regex rate(R"((^|[^\d#])[1-9][\d.,]*(\s|\xC2\xA0|&nbsp;|\\)*%)");
       return has_pattern(call, rate);
     }},
    {"an HTML entity in a pattern is text",
     [](const Difference& call) {
       static const std::regex entity(R"(&(#\d+|#x[\dA-F]+|nbsp|euro);)");
       return has_pattern(call, entity);
     }},
    {"a minus goes inside a cell, or after a caption",
     [](const Difference& call) {
       static const std::regex edge(R"([>|]|:(\s|\xC2\xA0))");
       return has_pattern(call, edge) &&
              without_a_minus(call.released) == without_a_minus(call.now);
     }},
    {"a quoted word after dividing commas is an error",
     [](const Difference& call) {
       static const std::regex unit(R"([0#],+ *"[^"]+")");
       return has_pattern(call, unit) && has(call.now, "has a spreadsheet's code for a unit");
     }},
    {"typed_format drops a real's noise",
     [](const Difference& call) {
       static const std::regex declared("float|double", std::regex::icase);
       return call.function == "typed_format" && call.now.starts_with("text") &&
              (std::holds_alternative<double>(call.arguments[0]) ||
               text_matches(call.arguments[0], declared)) &&
              without_a_minus(call.now) == without_a_minus(call.released_without_noise);
     }},
};

}  // namespace reckon::test
