#include "read/amount/mark.hpp"

#include "read/scanner.hpp"

namespace reckon {

Result<AmountHints> read_mark(std::string_view text) {
  Scanner in(text);
  AmountHints hints;
  if (in.take('.') || in.take(',')) {
    hints.mark = static_cast<DecimalMark>(text.front());
  }
  if (in.take_word("credit")) {
    hints.positive = Side::credit;
  } else if (in.take_word("debit")) {
    hints.positive = Side::debit;
  }
  if (text.empty() || !in.at_end()) {
    return invalid(
        "is not a decimal mark or a side: use '.', ',', 'credit' or 'debit', or both as in "
        "', credit'");
  }
  return hints;
}

}  // namespace reckon
