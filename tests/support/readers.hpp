// The readers, in forms that are handier for a test than quick.
#pragma once

#include <optional>
#include <string_view>

#include "decimal/real.hpp"
#include "read/amount/amount.hpp"
#include "read/date/iso.hpp"
#include "typed/operand.hpp"

namespace reckon::test {

inline std::optional<DateTime> read_iso(std::string_view text) {
  DateTime value;
  return read_iso_datetime(text, value) ? std::optional{value} : std::nullopt;
}

inline Result<Decimal> read_decimal(std::string_view text,
                                    DecimalMark mark = DecimalMark::unstated) {
  DecimalBuffer buffer;
  RECKON_TRY(amount, read_amount(text, buffer, {mark}));
  return amount.number.decimal();
}

// Text as an argument. What is read from it borrows both the text and this.
class TextArgument {
 public:
  explicit TextArgument(std::string_view text) : input_{Storage::text, text, 0, 0, &buffer_} {}

  [[nodiscard]] const Input& input() const { return input_; }
  [[nodiscard]] Result<Value> operand() const {
    Value value;
    return recognise_by_short_cut(input_, value) ? value : recognise_by_grammar(input_);
  }

 private:
  DecimalBuffer buffer_;
  Input input_;
};

}  // namespace reckon::test
