#include "import/bank/hints.hpp"

#include <algorithm>

#include "import/columns/names.hpp"
#include "value/cell.hpp"

namespace reckon::importer {
namespace {

using Kind = BankOption::Kind;

// A longer value is told by its start.
constexpr std::size_t longest_value = 200;
using ValueText = TextBuffer<longest_value>;

// As an option has it, on one line.
std::string_view write_value(ValueText& out, const Cell& cell) {
  for (std::string_view rest = cell.text; !rest.empty() && out.text().size() < longest_value;) {
    const std::size_t space = space_size(rest);
    if (space == 0) {
      out << rest[0];
    } else if (!out.text().ends_with(' ')) {
      out << ' ';
    }
    const bool is_pair = cell.has_doubled_quotes && rest.starts_with("\"\"");
    rest.remove_prefix(std::max<std::size_t>(space, is_pair ? 2 : 1));
  }
  return trim(head(out.text(), valid_size(out.text())));
}

// A column's name may itself hold an equals sign.
std::optional<Hint> find_hint(const BankOption& option, std::span<const Column> columns) {
  const bool needs_value = option.kind == Kind::only || option.kind == Kind::skip;
  const bool takes_value = needs_value || option.kind == Kind::in || option.kind == Kind::out;
  const std::string_view text = option.text;
  if (const auto column = needs_value ? std::nullopt : place_of(columns, text)) {
    return Hint{option.kind, *column};
  }
  for (std::size_t at = text.find('='); takes_value && at < text.size();
       at = text.find('=', at + 1)) {
    if (const std::optional<std::size_t> column = place_of(columns, trim(head(text, at)))) {
      return Hint{option.kind, *column, trim(after(text, at + 1))};
    }
  }
  return std::nullopt;
}

void write_in_quotes(Writer& out, std::string_view text) {
  for (const char c : text) {
    out << c << (c == '\'' ? "'" : "");
  }
}

}  // namespace

bool Hint::matches(const Cell& cell) const {
  const std::string_view wanted = value.value_or("");
  if (same_ignoring_case(cell.text, wanted) || (wanted.empty() && is_empty_cell(cell.text))) {
    return true;
  }
  ValueText written;
  return cell.text.size() >= wanted.size() &&
         same_ignoring_case(write_value(written, cell), wanted);
}

Status Hints::read(std::span<const BankOption> options, std::span<const Column> columns,
                   Refusal& refuse) {
  for (const BankOption& option : options) {
    const std::optional<Hint> hint = find_hint(option, columns);
    const bool is_filter = option.kind == Kind::only || option.kind == Kind::skip;
    if (!hint) {
      return refuse("{}= has {}, which is not a column of the file{}: its columns are {}",
                    name_of(option.kind), Quoted{option.text},
                    is_filter ? " with = and a value after it" : "", ColumnNames{columns});
    }
    has_filter_ = has_filter_ || is_filter;
    RECKON_CHECK(hints_.push(*hint));
  }
  return check_together(refuse);
}

Status Hints::check_together(Refusal& refuse) {
  std::size_t money_columns = 0;
  for (const Hint& hint : hints_) {
    const bool is_in_or_out = hint.kind == Kind::in || hint.kind == Kind::out;
    if (is_in_or_out && hint.value) {
      sides_column_ = sides_column_.value_or(hint.column);
      if (hint.column != sides_column_) {
        return refuse("in= and out= name the values of two columns: keep those of one");
      }
    }
    money_columns += static_cast<std::size_t>(is_in_or_out && !hint.value);
    if (std::ranges::any_of(hints_.begin(), &hint, [&hint](const Hint& earlier) {
          return earlier.column == hint.column && hint.kind <= Kind::out &&
                 earlier.kind <= Kind::out &&
                 same_ignoring_case(earlier.value.value_or("="), hint.value.value_or("="));
        })) {
      return refuse("two options say what one column or value is: keep one");
    }
  }
  if (money_columns > 2 || (money_columns != 0 && (sides_column_ || column_of(Kind::amount)))) {
    return refuse(
        "the options name the amounts in more than one way: give amount=, or in= and out= with a "
        "column each, or amount= beside in= and out= with a column and a value each");
  }
  return success;
}

std::optional<std::size_t> Hints::column_of(Kind kind) const {
  const Hint* found = std::ranges::find(hints_, kind, &Hint::kind);
  return found != hints_.end() ? std::optional{found->column} : std::nullopt;
}

bool Hints::names(Kind kind, std::size_t column) const {
  return std::ranges::any_of(
      hints_, [=](const Hint& hint) { return hint.kind == kind && hint.column == column; });
}

int Hints::side_of(const Cell& cell) const {
  for (const Hint& hint : hints_) {
    if ((hint.kind == Kind::in || hint.kind == Kind::out) && hint.value && hint.matches(cell)) {
      return hint.kind == Kind::in ? 1 : -1;
    }
  }
  return 0;
}

// Of the values that only= gives for one column, any will do.
bool Hints::passes_filters(const Row& row) const {
  return std::ranges::all_of(hints_, [&](const Hint& hint) {
    if (hint.kind != Kind::only) {
      return hint.kind != Kind::skip || !hint.matches(row.cell_at(hint.column));
    }
    return std::ranges::any_of(hints_, [&](const Hint& other) {
      return other.kind == Kind::only && other.column == hint.column &&
             other.matches(row.cell_at(hint.column));
    });
  });
}

Writer& operator<<(Writer& out, const OptionText& option) {
  out << '\'' << name_of(option.kind) << '=';
  write_in_quotes(out, option.column);
  if (ValueText value; option.value) {
    write_in_quotes(out << '=', write_value(value, *option.value));
  }
  return out << '\'';
}

}  // namespace reckon::importer
