#include "support/cases.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace reckon::test {
namespace {

std::string lowered(std::string text) {
  std::transform(text.begin(), text.end(), text.begin(),
                 [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; });
  return text;
}

bool is_wanted_error(const Outcome& got, const std::string& words) {
  const std::size_t name_size = got.error.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
  return got.status == SQLITE_ERROR && name_size != 0 && name_size == got.error.find(": ") &&
         lowered(got.error).find(lowered(words)) != std::string::npos;
}

bool agrees(const Outcome& got, const std::string& wanted) {
  if (wanted.starts_with("ERROR ")) {
    return is_wanted_error(got, wanted.substr(6));
  }
  if (got.status != SQLITE_OK || got.rows.size() != 1) {
    return false;
  }
  const Cell& cell = got.rows[0][0];
  if (!wanted.starts_with('=')) {
    return cell.type == (wanted == "NULL" ? SQLITE_NULL : SQLITE_TEXT) && cell.text == wanted;
  }
  if (wanted.find_first_of(".e") == std::string::npos) {
    return cell.type == SQLITE_INTEGER && cell.text == wanted.substr(1);
  }
  double real = 0;
  std::istringstream(wanted.substr(1)) >> real;  // Apple's from_chars may lack doubles.
  return cell.type == SQLITE_FLOAT && cell.real == real;
}

// As a case would write it, so that the text 1 and the number 1 can be told apart.
std::string as_in_a_case(const Outcome& got) {
  const int type = got.rows.size() == 1 ? got.rows[0][0].type : SQLITE_NULL;
  return (type == SQLITE_INTEGER || type == SQLITE_FLOAT ? "=" : "") + got.text();
}

}  // namespace

std::vector<Case> read_cases(const std::string& path) {
  std::vector<Case> cases;
  std::istringstream lines(read_file(path));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    const std::string place = path + ":" + std::to_string(++number);
    if (line.empty() || line.starts_with('#')) {
      continue;
    }
    const std::size_t tab = line.find('\t');
    if (tab == std::string::npos) {
      throw std::runtime_error(place + ": a case needs a tab before its result");
    }
    if (line.ends_with("\tERROR") || line.ends_with("\tERROR ")) {
      throw std::runtime_error(place + ": ERROR needs some words of its cause");
    }
    cases.push_back({place, line.substr(0, tab), line.substr(tab + 1)});
  }
  return cases;
}

std::string failures_of(Database& db, const std::vector<Case>& cases) {
  std::string report;
  for (const Case& one : cases) {
    if (const Outcome got = db.run("SELECT " + one.expression); !agrees(got, one.wanted)) {
      report += one.place + ": " + one.expression + "\n    want " + one.wanted + "\n    got  " +
                as_in_a_case(got) + "\n";
    }
  }
  return report;
}

}  // namespace reckon::test
