#include "import/options.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

template <class T>
bool choose(std::string_view value, T& chosen, std::initializer_list<Keyword<T>> words) {
  for (const auto& [name, meaning] : words) {
    if (same_ignoring_case(trim(value), name)) {
      chosen = meaning;
      return true;
    }
  }
  return false;
}

bool set_order(Options& options, std::string_view value) {
  return std::ranges::any_of(every_order, [&](FieldOrder order) {
    return choose(value, options.order, {{name_of(order), order}});
  });
}

bool set_mark(Options& options, std::string_view value) {
  return choose(value, options.mark, {{".", DecimalMark::point}, {",", DecimalMark::comma}});
}

bool set_separator(Options& options, std::string_view value) {
  options.separator = can_separate(value) ? value : trim(value);
  choose(value, options.separator, {{"tab", "\t"}});
  return can_separate(options.separator);
}

bool set_encoding(Options& options, std::string_view value) {
  // Other characters would ask iconv to drop or replace what does not fit.
  const auto is_of_name = [](char c) {
    return is_letter(c) || is_digit(c) || c == '-' || c == '_' || c == '.';
  };
  options.encoding = trim(value);
  return !options.encoding.empty() && options.encoding.size() <= longest_encoding &&
         std::ranges::all_of(options.encoding, is_of_name);
}

bool set_lines(Options& options, std::string_view value) {
  Scanner in(trim(value));
  const Digits first = in.take_digits(9);
  const bool has_dash = in.take_mark('-');
  const Digits last = in.take_digits(9);
  options.lines = {static_cast<std::size_t>(first.value),
                   last ? static_cast<std::size_t>(last.value) : SIZE_MAX};
  return has_dash && in.at_end() && first.value >= 1 && options.lines.first <= options.lines.last;
}

bool set_header(Options& options, std::string_view value) {
  return choose(value, options.header, {{"yes", Header::yes}, {"no", Header::no}});
}

bool set_mode(Options& options, std::string_view value) {
  return choose(value, options.mode, {{"append", Mode::append}, {"merge", Mode::merge}});
}

struct Option {
  const char* name;
  bool (*set)(Options& options, std::string_view value);
  const char* values;
};

constexpr std::array<Option, 7> single_options{{
    {"dates", set_order, "'dates=dmy', 'dates=mdy' or 'dates=ymd'"},
    {"decimal", set_mark, "'decimal=.' or 'decimal=,'"},
    {"separator", set_separator,
     "one character that is no quote or line end, as in 'separator=;', or 'separator=tab'"},
    {"encoding", set_encoding, "an encoding's name, as in 'encoding=windows-1252'"},
    {"lines", set_lines, "a range that counts from 1, as in 'lines=5-120' or 'lines=5-'"},
    {"header", set_header, "'header=yes' or 'header=no'"},
    {"mode", set_mode, "'mode=append' or 'mode=merge'"},
}};

constexpr std::array bank_options{"day", "balance", "amount", "in",
                                  "out", "only",    "skip",   "ignore"};

Status add_bank_option(Options& options, BankOption option, Refusal& refuse) {
  const bool is_single = option.kind <= BankOption::Kind::amount;
  return is_single && std::ranges::count(options.bank, option.kind, &BankOption::kind) != 0
             ? refuse("{}= is given twice: keep one", name_of(option.kind))
             : options.bank.push(option);
}

}  // namespace

const char* name_of(BankOption::Kind kind) { return bank_options[static_cast<std::size_t>(kind)]; }

bool can_separate(std::string_view text) {
  return !text.empty() && character_size(text) == text.size() && text != "\"" && text != "\n" &&
         text != "\r";
}

Status add_option(Options& options, std::string_view argument, Refusal& refuse) {
  if (trim(argument).empty()) {
    return success;
  }
  const std::size_t equals = argument.find('=');
  const std::string_view name = equals < argument.size() ? trim(head(argument, equals)) : "";
  const std::string_view value = after(argument, equals + 1);
  if (same_ignoring_case(name, "text")) {
    return options.text_columns.push(trim(value));
  }
  for (std::size_t i = 0; options.takes_bank_options && i < bank_options.size(); ++i) {
    if (same_ignoring_case(name, bank_options[i])) {
      return add_bank_option(options, {static_cast<BankOption::Kind>(i), trim(value)}, refuse);
    }
  }
  if (options.takes_bank_options && same_ignoring_case(name, "mode")) {
    return refuse("it always merges, so leave mode= out");
  }
  unsigned bit = 1;
  for (const Option& option : single_options) {
    if (!same_ignoring_case(name, option.name)) {
      bit <<= 1;
    } else if ((options.given & bit) != 0) {
      return refuse("{}= is given twice: keep one", option.name);
    } else if (!option.set(options, value)) {
      return refuse("{} is not an option: use {}, in an argument of its own", Quoted{argument},
                    option.values);
    } else {
      options.given |= bit;
      return success;
    }
  }
  return refuse(
      "{} is not an option: use dates=, decimal=, separator=, encoding=, lines=, header=, text={}, "
      "as in 'dates=dmy'",
      Quoted{argument},
      options.takes_bank_options ? ", day=, amount=, in=, out=, balance=, only=, skip= or ignore="
                                 : " or mode=");
}

}  // namespace reckon::importer
