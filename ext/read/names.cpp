#include "read/names.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "date/names.hpp"
#include "read/languages.hpp"

namespace reckon {
namespace {

// What U+00E0 to U+00FF are without their accents, as are their capitals 32 places before.
constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuyty";

// An accented letter, or an accent that follows its letter.
bool starts_accent(const Scanner& in) { return in.peek() == '\xC3' || in.peek() == '\xCC'; }

// A word as the table of languages spells it. No name is so long that it would be cut.
class PlainWord {
 public:
  explicit PlainWord(Scanner& in) {
    while (size_ < letters_.size() && (is_letter(in.peek()) || starts_accent(in))) {
      const bool is_wide = starts_accent(in);
      const std::string_view bytes = in.take_bytes(is_wide ? 2 : 1);
      if (character_size(bytes) == 0) {
        letters_[size_++] = '?';
      } else if (bytes.front() != '\xCC') {
        letters_[size_++] =
            is_wide ? unaccented[bytes[1] & 0x1F] : static_cast<char>(bytes[0] | 0x20);
      }
    }
  }

  [[nodiscard]] std::string_view text() const { return {letters_.data(), size_}; }

 private:
  std::array<char, 12> letters_{};
  std::size_t size_ = 0;
};

// The one place in any language's list at which a name fits, or -1.
template <class Fits>
int find_place(std::string_view Language::*list, Fits fits) {
  int found = -1;
  for (const Language& language : languages) {
    int place = 0;
    for (Scanner in(language.*list); !in.at_end();
         place += static_cast<int>(in.take_bytes(1) == " ")) {
      if (fits(in.take_letters())) {
        if (found >= 0 && found != place) {
          return -1;
        }
        found = place;
      }
    }
  }
  return found;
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
  int number = 0;
  for (std::size_t i = 0; i < keys.size(); ++i) {  // with no branch, as names come in any order
    number += keys[i] == key ? static_cast<int>(i) + 1 : 0;
  }
  if (number == 0 || starts_accent(ahead) ||
      (word.size() > 3 &&
       !same_ignoring_case(word, head(Names[static_cast<unsigned>(number - 1)], word.size())))) {
    return -1;
  }
  ahead.take('.');
  in = ahead;
  return number - 1;
}

}  // namespace

int take_english_month(Scanner& in) { return take_index<month_names>(in); }

int take_english_weekday(Scanner& in) { return take_index<weekday_names>(in); }

int take_any_month(Scanner& in) {
  if (const int index = take_english_month(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const PlainWord word(ahead);
  const int index =
      word.text().size() < 3 ? -1 : find_place(&Language::months, [&word](std::string_view name) {
        return name.starts_with(word.text());
      });
  ahead.take('.');
  in = index >= 0 ? ahead : in;
  return index;
}

int take_any_weekday(Scanner& in) {
  if (const int index = take_english_weekday(in); index >= 0) {
    return index;
  }
  Scanner ahead = in;
  const PlainWord word(ahead);
  // No weekday is shorter, which spares the search for most months.
  const int index =
      word.text().size() < 5 ? -1 : find_place(&Language::weekdays, [&word](std::string_view name) {
        return name == word.text();
      });
  ahead.take("-feira");
  in = index >= 0 ? ahead : in;
  return index;
}

bool take_words_before_clock(Scanner& in) {
  const Scanner start = in;
  for (Scanner ahead = in;; in = ahead) {
    const PlainWord word(ahead);
    const auto has_word = [&word](const Language& language) {
      return is_listed(word.text(), language.before_clock);
    };
    if (word.text() != "at" && std::none_of(languages.begin(), languages.end(), has_word)) {
      return !in.since(start).empty();
    }
    if (word.text() == "kl") {
      ahead.take('.');
    }
    ahead.take_spaces();
  }
}

}  // namespace reckon
