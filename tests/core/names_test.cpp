#include "read/words/names.hpp"

#include <gtest/gtest.h>

#include <map>
#include <set>
#include <string>
#include <utility>

#include "date/names.hpp"
#include "read/words/folded_word.hpp"
#include "read/words/languages.hpp"

namespace reckon::test {
namespace {

using Meanings = std::map<std::string, std::set<int>>;

// Each name of every language, English too, with its places from 0.
template <std::size_t Size>
Meanings meanings_of(std::string_view Language::*list,
                     const std::array<const char*, Size>& english) {
  Meanings meanings;
  for (std::size_t i = 0; i < Size; ++i) {
    std::string name = english[i];
    name[0] = static_cast<char>(name[0] | 0x20);
    meanings[name].insert(static_cast<int>(i));
  }
  for (const Language& language : languages) {
    int place = 0;
    std::string name;
    for (const char c : std::string(language.*list) + ' ') {
      if (c == ' ' || c == '/') {
        meanings[std::string(FoldedWord(std::exchange(name, "")).text())].insert(place);
        place += static_cast<int>(c == ' ');
      } else {
        name += c;
      }
    }
    EXPECT_EQ(place, Size) << language.*list;
  }
  return meanings;
}

int read_with(int (*take)(Scanner&), const std::string& text) {
  Scanner in(text);
  const int index = take(in);
  return in.at_end() ? index : -1;
}

TEST(Names, NeverMeanTwoMonthsAndACutThatCouldIsRefused) {
  Meanings cuts;
  const Meanings months = meanings_of(&Language::months, month_names);
  for (const auto& [name, places] : months) {
    EXPECT_EQ(std::set{read_with(take_any_month, name)}, places) << name;
    for (std::size_t size = 3; size <= name.size(); ++size) {
      cuts[name.substr(0, size)].insert(places.begin(), places.end());
    }
  }
  for (const auto& [cut, places] : cuts) {
    EXPECT_EQ(read_with(take_any_month, cut), places.size() == 1 ? *places.begin() : -1) << cut;
    EXPECT_EQ(read_with(take_any_weekday, cut), -1) << cut;
  }
  EXPECT_GE(months.size(), 79);
}

TEST(Names, AreReadAsTheirLanguageSpellsThem) {
  std::size_t checked = 0;
  for (const Language& language : languages) {
    for (const auto& [list, take] : {std::pair{language.months, &take_any_month},
                                     std::pair{language.weekdays, &take_any_weekday}}) {
      int place = 0;
      for (Scanner in(list); !in.at_end(); place += static_cast<int>(in.take_bytes(1) == " ")) {
        const std::string name(in.take_while([](char c) { return c != ' ' && c != '/'; }));
        EXPECT_EQ(read_with(take, name), place) << name;
        ++checked;
      }
    }
  }
  EXPECT_GE(checked, languages.size() * (12 + 7));
}

TEST(Names, NeverMeanTwoWeekdays) {
  const Meanings weekdays = meanings_of(&Language::weekdays, weekday_names);
  for (const auto& [name, places] : weekdays) {
    EXPECT_EQ(std::set{read_with(take_any_weekday, name)}, places) << name;
  }
  EXPECT_GE(weekdays.size(), 61);
}

}  // namespace
}  // namespace reckon::test
