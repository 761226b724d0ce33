// The questions about which column is the amount, and which way its money runs. Each shows the
// options that would settle it. Those that belong together are parted by commas, ready to paste.
#pragma once

#include <optional>
#include <span>

#include "import/bank/bank_file.hpp"
#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

std::optional<std::size_t> first_column_of_sides(const Sample& sample);

// `balance` is the running balance, if one was found.
Error ask_for_amount(const BankFile& file, std::optional<std::size_t> balance, Refusal& refuse);

// No amount has a minus. The values of `kinds` may tell which should.
Error ask_for_signs(const BankFile& file, std::size_t amount, std::optional<std::size_t> kinds,
                    Refusal& refuse);

// The balance runs against a signed column, and nothing says which of them is right.
Error ask_which_way(const BankFile& file, std::size_t amount, std::size_t balance, Refusal& refuse);

// That cell of the column of sides gives none, unlike the known ones.
Error ask_for_side(const BankFile& file, const Formula& formula, std::span<const Cell> known,
                   const Example& where, const Cell& cell, Refusal& refuse);

// Fails if the headings name sides that the first rows put in doubt.
Status check_named_signs(const BankFile& file, const Reading& reading, Refusal& refuse);

// How the amounts of all the entries are signed.
struct Signs {
  std::array<std::size_t, 2> negatives{};  // by term, or else by side with money in first
  std::array<std::size_t, 2> positives{};
  std::size_t with_cr_or_dr = 0;
};

// Fails unless those signs, the headings or the options show which way each amount runs.
Status check_signs(const BankFile& file, const Reading& reading, const Signs& signs,
                   Refusal& refuse);

}  // namespace reckon::importer
