#include "releases/corrections.hpp"

#include <algorithm>
#include <cmath>
#include <regex>

namespace reckon::test {
namespace {

bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

bool some_text_matches(const Difference& call, const std::regex& pattern) {
  return std::any_of(call.arguments.begin(), call.arguments.end(), [&](const Operand& argument) {
    const auto* text = std::get_if<std::string>(&argument);
    return text != nullptr && std::regex_search(*text, pattern);
  });
}

bool has_seven_digits(const Difference& call) {
  static const std::regex seven(R"((^|[^\d.])0*[1-5](\d{6}|[.,]\d{3}[.,]\d{3})(\.0*)?($|[^\d.]))");
  return some_text_matches(call, seven) ||
         std::any_of(call.arguments.begin(), call.arguments.end(), [](const Operand& argument) {
           const auto* integer = std::get_if<std::int64_t>(&argument);
           const auto* real = std::get_if<double>(&argument);
           return (integer != nullptr && *integer / 1'000'000 >= 1 && *integer / 1'000'000 <= 5) ||
                  (real != nullptr && *real >= 1e6 && *real < 6e6 && std::floor(*real) == *real);
         });
}

bool was_unread(const Difference& call) {
  return call.function.starts_with("try_") && call.released == "null";
}

}  // namespace

const std::vector<Correction> corrections{
    {"0.1.0 0.2.0", "a try_ function reads a spelling that it gave NULL for",
     [](const Difference& call) { return was_unread(call) && call.now.starts_with("text"); }},
    {"0.1.0 0.2.0", "a try_ function finds a newly read spelling as ambiguous as the clean one",
     [](const Difference& call) { return was_unread(call) && has(call.now, " is ambiguous: "); }},
    {"0.1.0", "with an order, seven digits that make a date are that date, and no Julian day",
     [](const Difference& call) {
       static const std::regex order("dmy|mdy", std::regex::icase);
       return has(call.function, "to_date") && has_seven_digits(call) &&
              some_text_matches(call, order) && call.now.starts_with("text");
     }},
    {"0.1.0", "seven digits that are also a date of 1900 to 2099 are ambiguous",
     [](const Difference& call) {
       return has_seven_digits(call) && has(call.now, "is ambiguous, as seven digits");
     }},
    {"0.1.0 0.2.0", "a sum or mean of amounts that have both decimal marks is ambiguous",
     [](const Difference& call) {
       static const std::regex point_or_group(R"((^|\D)\d{1,3}\.\d{3}($|\D))");
       return (call.function == "typed_sum" || call.function == "typed_avg") &&
              some_text_matches(call, point_or_group) && has(call.now, "the column is ambiguous");
     }},
    {"0.1.0", "a long dash for the francs is ambiguous",
     [](const Difference& call) {
       static const std::regex francs("Fr\\.|CHF", std::regex::icase);
       return some_text_matches(call, francs) && has(call.now, "in francs a long dash");
     }},
    {"0.1.0 0.2.0", "rupiah or dong with one point before three digits are ambiguous",
     [](const Difference& call) {
       static const std::regex currency("Rp|IDR|VND|₫", std::regex::icase);
       return has(call.now, "in that currency the point may group") &&
              some_text_matches(call, currency);
     }},
    {"0.1.0 0.2.0", "a time with seconds after a dash is a time, and no offset",
     [](const Difference& call) {
       static const std::regex time(R"([\d.]-\d\d?:\d\d:\d\d)");
       static const std::regex clock_before(R"(\d:\d\d?[^-]*-\d\d?:\d\d:\d\d)");
       return some_text_matches(call, time) && !some_text_matches(call, clock_before);
     }},
    {"0.2.0", "a spreadsheet's code in a pattern is an error",
     [](const Difference& call) {
       static const std::regex code(R"(" *(%|\$|€|Rs\.) *"|_[()]|\[Red\]|\[\$|\?/)");
       return call.function == "typed_format" && has(call.now, "has a spreadsheet's code") &&
              some_text_matches(call, code);
     }},
};

}  // namespace reckon::test
