#include "releases/corrections.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

namespace reckon::test {

namespace {

bool has(const std::string& text, const char* words) {
  return text.find(words) != std::string::npos;
}

bool is_refused_for(const Difference& call, const char* words) {
  return call.now.starts_with("error") && has(call.now, words);
}

bool is_of(const Difference& call, const char* names) {
  return std::regex_match(call.function, std::regex(names));
}

std::vector<std::string> cells_of(const std::string& answer) {
  std::vector<std::string> cells;
  std::istringstream in(answer);
  for (std::string cell; std::getline(in, cell, '|');) {
    cells.push_back(cell);
  }
  return cells;
}

// Of twelve columns, the last three.
bool has_only_lost_comparisons(const Difference& call) {
  const std::vector<std::string> released = cells_of(call.released);
  const std::vector<std::string> now = cells_of(call.now);
  bool is_same = call.function == "period_report" && released.size() == now.size();
  for (std::size_t i = 0; is_same && i < now.size(); ++i) {
    is_same = now[i] == released[i] || (i % 12 >= 9 && now[i] == "null");
  }
  return is_same;
}

bool has_text(const Difference& call, std::size_t argument, const char* pattern) {
  const auto* text = std::get_if<std::string>(&call.arguments.at(argument));
  return text != nullptr && std::regex_search(*text, std::regex(pattern, std::regex::icase));
}

bool is_blank_in_windows_1252(const Operand& argument) {
  const auto* text = std::get_if<std::string>(&argument);
  return text != nullptr && std::regex_match(*text, std::regex("\\s*[\x96\x97\xA0]\\s*"));
}

bool has_file_with(const Difference& call, const char* pattern) {
  return call.function == "import_csv" &&
         (has_text(call, 0, pattern) || has_text(call, 1, pattern));
}

}  // namespace

const std::vector<Correction> corrections{
    {"a real counts as its shortest decimal",
     [](const Difference& call) {
       return is_of(call, "typed_(sub|add|mul)") && call.released.starts_with("real") &&
              call.now.starts_with("real") && !has_text(call, 0, "^(float|double)") &&
              !has_text(call, 1, "^(float|double)");
     }},
    {"two currencies",
     [](const Difference& call) { return is_refused_for(call, "two currencies"); }},
    {"an empty cell beside an amount",
     [](const Difference& call) {
       return is_of(call, "money_(add|sub)") && call.released == "null" &&
              call.now.starts_with("error") &&
              std::ranges::none_of(call.arguments,
                                   [](const Operand& one) { return one.index() == 0; });
     }},
    {"a negative debit alone",
     [](const Difference& call) { return is_refused_for(call, "make a debit a credit"); }},
    {"a point that may group thousands",
     [](const Difference& call) { return is_refused_for(call, "in that currency the point"); }},
    {"the pattern #.###",
     [](const Difference& call) { return is_refused_for(call, "write '0.###'"); }},
    {"a year as a count",
     [](const Difference& call) { return is_refused_for(call, "looks like a year"); }},
    {"another day in UTC",
     [](const Difference& call) { return is_refused_for(call, "another day in UTC"); }},
    {"a label as the last bucket",
     [](const Difference& call) {
       return is_of(call, ".*_buckets") && has_text(call, 1, ".") &&
              (call.now.starts_with(call.released) || is_refused_for(call, "out of range"));
     }},
    {"a comparison that the entries may not cover", has_only_lost_comparisons},
    {"balances that do not follow one another",
     [](const Difference& call) { return is_refused_for(call, "the bank's balance on"); }},
    {"text that is not UTF-8",
     [](const Difference& call) {
       return is_refused_for(call, "is not UTF-8") || is_refused_for(call, "has a NUL byte") ||
              (call.released == "null" &&
               std::ranges::any_of(call.arguments, is_blank_in_windows_1252));
     }},
    {"an impossible date with a short year",
     [](const Difference& call) {
       return has_file_with(
                  call,
                  R"((^|[\n,;])((00|[4-9]\d|3[2-9])[./]\d+|(29|30)[./]02|31[./](02|04|06|09|11))[./]\d\d\b)") ||
              has_file_with(call, R"((^|[\n,;])\d+[./]\d+[./]\d\b)");
     }},
    {"a merge goes by one column of dates",
     [](const Difference& call) {
       return has_file_with(call, "([,;].*){4}") && is_refused_for(call, "which the file lacks");
     }},
    {"an undated row in downloads that do not overlap",
     [](const Difference& call) {
       return call.function == "import_csv" && has(call.released, "\"repeated\"") &&
              !has(call.now, "\"repeated\"") && !call.now.starts_with("error");
     }},
    {"a possible code is doubtful, where the table makes it a number",
     [](const Difference& call) {
       const std::regex doubtful(R"(,"doubtful":\{.*?"\}(?=\}))");
       return has_file_with(call, R"([,;]-?0\d+[,;\n])") && call.arguments.size() == 3 &&
              std::regex_replace(call.released, doubtful, "") ==
                  std::regex_replace(call.now, doubtful, "");
     }},
    {"a code for a column of integers",
     [](const Difference& call) {
       return is_refused_for(call, "takes numbers, and would change");
     }},
    {"a row that is cut short",
     [](const Difference& call) { return is_refused_for(call, "has no cell for"); }},
};

}  // namespace reckon::test
