// Every language's names of one kind, taken from the rows of languages.hpp while compiling.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "read/scanner.hpp"
#include "read/words/folded_word.hpp"
#include "read/words/languages.hpp"

namespace reckon {

struct Name {
  FoldedWord word;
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
      const FoldedWord word(name);
      *next++ = {word, place, word.bytes() == name.size() && word.text().size() < FoldedWord::cut};
      place += static_cast<int>(after(rest, name.size()).starts_with(' '));
      rest = after(rest, name.size() + 1);
    }
  }
  return names;
}

template <std::string_view Language::*List>
inline constexpr auto names_in = [] {
  constexpr auto names = split_names<List>();
  static_assert(std::ranges::all_of(names, &Name::is_whole),
                "a name is too long, or has a letter outside Latin-1");
  return names;
}();

inline FoldedWord take_folded_word(Scanner& in) {
  const FoldedWord word(in.rest());
  in.take_bytes(word.bytes());
  return word;
}

}  // namespace reckon
