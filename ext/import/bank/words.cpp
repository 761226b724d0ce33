#include "import/bank/words.hpp"

#include <algorithm>

#include "base/writer.hpp"
#include "import/bank/vocabulary.hpp"
#include "import/columns/cell_date.hpp"
#include "read/words/names.hpp"

namespace reckon::importer {
namespace {

// U+00C0 to U+017F without their accents. A capital stands for two letters.
constexpr std::string_view unaccented =
    "aaaaaaAceeeeiiiidnooooo ouuuuytSaaaaaaAceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooo"
    "oorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(unaccented.size() == 0x180 - 0xC0);

// A text's words, with a space before and after each.
class Folded {
 public:
  explicit Folded(std::string_view text) {
    out_ << ' ';
    for (char previous = 0; !text.empty();) {
      const std::string_view character = head(text, std::max<std::size_t>(character_size(text), 1));
      if (is_upper(character[0]) && is_letter(previous) && !is_upper(previous)) {
        end_word();  // as in MoneyIn
      }
      add(character);
      previous = character[0];
      text.remove_prefix(character.size());
    }
    end_word();
  }

  [[nodiscard]] std::string_view words() const { return trim(out_.text()); }

  [[nodiscard]] bool has(std::string_view word, bool must_end) const {
    const std::string_view text = out_.text();
    const bool may_be_part = word.size() >= 5;  // which any two East Asian letters are, in bytes
    for (std::size_t at = text.find(word); at < text.size(); at = text.find(word, at + 1)) {
      const bool ends = after(text, at + word.size()).starts_with(' ');
      if (may_be_part ? ends || !must_end : ends && text[at - 1] == ' ') {
        return true;
      }
    }
    return false;
  }

 private:
  void add(std::string_view character) {
    const int code = character.size() == 2 ? (character[0] & 0x1F) << 6 | (character[1] & 0x3F) : 0;
    if (is_letter(character[0])) {
      out_ << static_cast<char>(character[0] | 0x20);
    } else if (code >= 0xC0 && code < 0x180) {
      out_ << without_accent(code);
    } else if (code >= 0x410 && code < 0x430) {  // Cyrillic capitals
      out_ << static_cast<char>(0xC0 | (code + 0x20) >> 6)
           << static_cast<char>(0x80 | ((code + 0x20) & 0x3F));
    } else if (code >= 0x370 || is_east_asian(character)) {
      out_ << character;
    } else if (code < 0x300) {  // From there on they are accents that follow their letter.
      end_word();
    }
  }

  static std::string_view without_accent(int code) {
    const std::string_view letter =
        head(after(unaccented, static_cast<std::size_t>(code - 0xC0)), 1);
    if (letter == "A") {
      return "ae";
    }
    return letter == "S" ? "ss" : letter;
  }

  // From U+4000 to U+DFFF.
  static bool is_east_asian(std::string_view character) {
    const auto first = static_cast<unsigned char>(character[0]);
    return first >= 0xE4 && first <= 0xED;
  }

  void end_word() { out_ << (out_.text().ends_with(' ') ? "" : " "); }

  TextBuffer<400> out_;
};

constexpr void for_each_word(const auto& visit) {
  for (const auto& [meaning, words] : vocabulary) {
    for (std::string_view rest = words; !rest.empty();) {
      const std::string_view word = head(rest, rest.find('|'));
      visit(meaning, word);
      rest = after(rest, word.size() + 1);
    }
  }
}

// Of the first four letters, in any case.
constexpr std::size_t hash_of_start(std::string_view text) {
  std::size_t hash = 0;
  for (const char c : head(text, 4)) {
    hash = hash * 31 + static_cast<std::size_t>(c & 31);
  }
  return hash % 2048;
}

// Every cell of text is asked whether it names a balance, and this turns nearly all away at once.
bool may_name_balance(std::string_view cell) {
  static constexpr auto starts = [] {
    std::array<bool, 2048> hashes{};
    for_each_word([&hashes](Meaning meaning, std::string_view word) {
      hashes[hash_of_start(word)] |= meaning == Meaning::opening || meaning == Meaning::closing;
    });
    return hashes;
  }();
  constexpr std::size_t longest = 64;
  return cell.size() >= 4 && cell.size() <= longest && starts[hash_of_start(cell)];
}

// Empty at the end of the words.
std::string_view take_word_past_months(std::string_view& words) {
  while (true) {
    const std::string_view word = head(words, words.find(' '));
    words = after(words, word.size() + 1);
    if (Scanner in(word); !take_month(in) || !in.at_end()) {
      return word;
    }
  }
}

}  // namespace

Meanings meanings_in(std::string_view text) {
  const Folded folded(text);
  const bool ends_with_in = [text] {
    const Folded unbracketed(head(text, text.find_first_of("([")));
    return unbracketed.words() == "in" || unbracketed.words().ends_with(" in");
  }();
  Meanings meanings;
  for_each_word([&](Meaning meaning, std::string_view word) {
    // These start too many other words, such as Summer and Statement.
    const bool must_end =
        (meaning == Meaning::total || meaning == Meaning::state) && is_ascii(word[0]);
    if (word == "in" ? ends_with_in : folded.has(word, must_end)) {
      meanings.add(meaning);
    }
  });
  return meanings;
}

Meanings meanings_of(std::string_view text) {
  const Folded folded(text);
  Meanings meanings;
  if (std::ranges::none_of(text, is_digit)) {
    for_each_word([&, whole = folded.words()](Meaning meaning, std::string_view word) {
      if (word == whole) {
        meanings.add(meaning);
      }
    });
  }
  return meanings;
}

int side_of(std::string_view cell) {
  const Meanings meanings = meanings_of(cell);
  return static_cast<int>(meanings.has(Meaning::side_in)) -
         static_cast<int>(meanings.has(Meaning::side_out));
}

std::optional<Meaning> balance_named_by(std::string_view cell) {
  if (!may_name_balance(cell)) {
    return std::nullopt;
  }
  for (std::size_t size = 1; size <= cell.size(); ++size) {
    const bool may_end = size == cell.size() || ((cell[size] == ' ' || cell[size] == ':') &&
                                                 read_cell_date(trim(after(cell, size + 1)), {}));
    const Meanings meanings = may_end ? meanings_of(head(cell, size)) : Meanings();
    for (const Meaning meaning : {Meaning::opening, Meaning::closing}) {
      if (meanings.has(meaning)) {
        return meaning;
      }
    }
  }
  return std::nullopt;
}

bool are_same_but_for_date(std::string_view a, std::string_view b) {
  const Folded first(a);
  const Folded second(b);
  std::string_view left = first.words();
  std::string_view right = second.words();
  while (!left.empty() || !right.empty()) {
    if (take_word_past_months(left) != take_word_past_months(right)) {
      return false;
    }
  }
  return true;
}

}  // namespace reckon::importer
