#include "read/words/small_words.hpp"

#include <algorithm>

#include "read/words/name_lists.hpp"

namespace reckon {
namespace {

// Whether English, or some other language, has the word in that list.
template <std::string_view Language::*List>
bool is_among(std::string_view word, std::string_view english) {
  return is_listed(word, english) || std::ranges::any_of(names_in<List>, [word](const Name& name) {
           return name.word.text() == word;
         });
}

template <std::string_view Language::*List>
bool take_among(Scanner& in, std::string_view english) {
  Scanner ahead = in;
  const bool is_there = is_among<List>(take_folded_word(ahead).text(), english);
  in = is_there ? ahead : in;
  return is_there;
}

// A year's prefix may touch the word, as in 1QFY24.
bool take_before_year(Scanner& in, bool (*is_wanted)(std::string_view)) {
  const FoldedWord word(in.rest());
  const std::size_t prefix = word.text().ends_with("fy") || word.text().ends_with("cy") ? 2 : 0;
  if (!is_wanted(head(word.text(), word.text().size() - prefix))) {
    return false;
  }
  in.take_bytes(word.bytes() - prefix);
  return true;
}

}  // namespace

bool take_words_before_clock(Scanner& in) {
  const Scanner start = in;
  for (Scanner ahead = in;; in = ahead) {
    const FoldedWord word = take_folded_word(ahead);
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
  return take_before_year(in, [](std::string_view word) {
    return is_among<&Language::quarter>(word, "quarter qtr q");
  });
}

bool take_half_word(Scanner& in) {
  return take_before_year(in, [](std::string_view word) { return is_listed(word, "half h"); });
}

bool take_ordinal_letters(Scanner& in) {
  return take_among<&Language::ordinals>(in, "st nd rd th");
}

bool take_word_before_quarter(Scanner& in) {
  return take_among<&Language::before_quarter>(in, "the");
}

}  // namespace reckon
