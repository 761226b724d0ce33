#include "read/names.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "date/names.hpp"
#include "read/languages.hpp"
#include "read/plain_word.hpp"

namespace reckon {
namespace {

struct Name {
  PlainWord word;
  int place = 0;          // in its list, from 0
  bool is_whole = false;  // whether the word took every letter
};

template <std::string_view Language::*List>
constexpr auto split_names() {
  constexpr auto count = [] {
    std::size_t names = 0;
    for (const Language& language : languages) {
      names += static_cast<std::size_t>(!(language.*List).empty());
      for (const char c : language.*List) {
        names += static_cast<std::size_t>(c == ' ' || c == '/');
      }
    }
    return names;
  }();
  std::array<Name, count> names;
  auto next = names.begin();
  for (const Language& language : languages) {
    int place = 0;
    for (std::string_view rest = language.*List; !rest.empty();) {
      const std::string_view name = head(rest, rest.find_first_of(" /"));
      const PlainWord word(name);
      *next++ = {word, place, word.bytes() == name.size() && word.text().size() < PlainWord::cut};
      place += static_cast<int>(after(rest, name.size()).starts_with(' '));
      rest = after(rest, name.size() + 1);
    }
  }
  return names;
}

// Every language's names of one kind. They are taken from the rows while compiling.
template <std::string_view Language::*List>
constexpr auto names_in = [] {
  constexpr auto names = split_names<List>();
  static_assert(std::ranges::all_of(names, &Name::is_whole),
                "a name is too long, or has a letter outside Latin-1");
  return names;
}();

// Whether English, or some other language, has the word in that list.
template <std::string_view Language::*List>
bool is_among(std::string_view word, std::string_view english) {
  return is_listed(word, english) || std::ranges::any_of(names_in<List>, [word](const Name& name) {
           return name.word.text() == word;
         });
}

constexpr const auto& months = names_in<&Language::months>;
constexpr const auto& weekdays = names_in<&Language::weekdays>;

constexpr std::size_t shortest_month = 3;
constexpr std::size_t shortest_weekday = 5;

// The one place at which a name fits, or -1.
template <class Fits>
constexpr int find_place(std::span<const Name> names, Fits fits) {
  int found = -1;
  for (const Name& name : names) {
    if (fits(name.word.text())) {
      if (found >= 0 && found != name.place) {
        return -1;
      }
      found = name.place;
    }
  }
  return found;
}

constexpr int month_of(std::string_view word) {
  return word.size() < shortest_month
             ? -1
             : find_place(months, [word](std::string_view name) { return name.starts_with(word); });
}

constexpr int weekday_of(std::string_view word) {
  return word.size() < shortest_weekday
             ? -1
             : find_place(weekdays, [word](std::string_view name) { return name == word; });
}

static_assert(std::ranges::all_of(languages,
                                  [](const Language& language) {
                                    return std::ranges::count(language.months, ' ') == 11 &&
                                           std::ranges::count(language.weekdays, ' ') == 6;
                                  }),
              "a language needs 12 months and 7 weekdays, with one space between them");
static_assert(std::ranges::all_of(months,
                                  [](const Name& name) {
                                    return month_of(name.word.text()) == name.place;
                                  }),
              "a month's name is too short, or also starts the name of another month");
static_assert(std::ranges::all_of(months,
                                  [](const Name& name) {
                                    const auto cut = head(name.word.text(), shortest_month);
                                    return cut == "jui" || month_of(cut) == name.place;
                                  }),
              "two months start with the same three letters, so that abbreviation would be lost");
static_assert(std::ranges::all_of(weekdays,
                                  [](const Name& name) {
                                    return weekday_of(name.word.text()) == name.place &&
                                           month_of(name.word.text()) < 0;
                                  }),
              "a weekday's name is too short, or also names another weekday or a month");

PlainWord take_plain_word(Scanner& in) {
  const PlainWord word(in.rest());
  in.take_bytes(word.bytes());
  return word;
}

template <std::string_view Language::*List>
bool take_among(Scanner& in, std::string_view english) {
  Scanner ahead = in;
  const bool is_there = is_among<List>(take_plain_word(ahead).text(), english);
  in = is_there ? ahead : in;
  return is_there;
}

// The first three letters, which tell any two names apart.
constexpr std::uint32_t key_of(const char* name) {
  return static_cast<std::uint32_t>(name[0] << 16 | name[1] << 8 | name[2]) | 0x202020;
}

template <const auto& Names>
int take_index(Scanner& in) {
  static constexpr auto keys = [] {
    std::array<std::uint32_t, Names.size()> each{};
    std::transform(Names.begin(), Names.end(), each.begin(), key_of);
    return each;
  }();
  Scanner ahead = in;
  const std::string_view word = ahead.take_letters();
  const std::uint32_t key = word.size() >= 3 ? key_of(word.data()) : 0;
  const auto index = static_cast<std::size_t>(std::ranges::find(keys, key) - keys.begin());
  if (index == keys.size() || starts_accent(ahead.rest()) ||
      (word.size() > 3 && !same_ignoring_case(word, head(Names[index], word.size())))) {
    return -1;
  }
  ahead.take('.');
  in = ahead;
  return static_cast<int>(index);
}

}  // namespace

int take_english_month(Scanner& in) { return take_index<month_names>(in); }

int take_english_weekday(Scanner& in) { return take_index<weekday_names>(in); }

int take_any_month(Scanner& in) {
  if (const int index = take_english_month(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const int index = month_of(take_plain_word(ahead).text());
  ahead.take('.');
  in = index >= 0 ? ahead : in;
  return index;
}

int take_any_weekday(Scanner& in) {
  if (const int index = take_english_weekday(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const int index = weekday_of(take_plain_word(ahead).text());
  ahead.take("-feira");
  in = index >= 0 ? ahead : in;
  return index;
}

bool take_words_before_clock(Scanner& in) {
  const Scanner start = in;
  for (Scanner ahead = in;; in = ahead) {
    const PlainWord word = take_plain_word(ahead);
    if (!is_among<&Language::before_clock>(word.text(), "at")) {
      return !in.since(start).empty();
    }
    if (word.text() == "kl") {
      ahead.take('.');
    }
    ahead.take_spaces();
  }
}

bool take_quarter_word(Scanner& in) {
  const PlainWord word(in.rest());
  // A year's prefix may touch it, as in 1QFY24.
  const std::size_t prefix = word.text().ends_with("fy") || word.text().ends_with("cy") ? 2 : 0;
  if (!is_among<&Language::quarter>(head(word.text(), word.text().size() - prefix),
                                    "quarter qtr q")) {
    return false;
  }
  in.take_bytes(word.bytes() - prefix);
  return true;
}

bool take_ordinal_letters(Scanner& in) {
  return take_among<&Language::ordinals>(in, "st nd rd th");
}

bool take_word_before_quarter(Scanner& in) {
  return take_among<&Language::before_quarter>(in, "the");
}

}  // namespace reckon
