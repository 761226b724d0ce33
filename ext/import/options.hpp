// What the caller says about a file, with one `name=value` in each argument.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/list.hpp"
#include "import/refusal.hpp"
#include "read/amount/amount.hpp"
#include "read/date/written_date.hpp"

namespace reckon::importer {

enum class Header : std::uint8_t { unstated, yes, no };
enum class Mode : std::uint8_t { create, append, merge };

// Both ends are taken.
struct Lines {
  std::size_t first = 1;
  std::size_t last = SIZE_MAX;
};

inline constexpr std::size_t longest_encoding = 40;

// One that only import_bank takes. It names a column, and perhaps a value.
struct BankOption {
  enum class Kind : std::uint8_t { day, balance, amount, in, out, only, skip, ignore };

  Kind kind;
  std::string_view text;
};

const char* name_of(BankOption::Kind kind);

// It borrows the arguments' text.
struct Options {
  Options(const Heap& heap, bool is_for_bank)
      : text_columns(heap), bank(heap), takes_bank_options(is_for_bank) {}

  FieldOrder order = FieldOrder::unstated;
  DecimalMark mark = DecimalMark::unstated;
  std::string_view separator;
  std::string_view encoding;
  Lines lines;
  Header header = Header::unstated;
  Mode mode = Mode::create;
  List<std::string_view> text_columns;
  List<BankOption> bank;
  bool takes_bank_options;  // in place of mode=
  unsigned given = 0;       // a bit for each option that may not come twice
};

// A blank argument says nothing.
Status add_option(Options& options, std::string_view argument, Refusal& refuse);

// Whether the text is one character that could part cells.
bool can_separate(std::string_view text);

}  // namespace reckon::importer
