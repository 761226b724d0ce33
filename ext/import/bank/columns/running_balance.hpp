// The search for a column whose steps are the entries' amounts, which proves what the columns are.
//
//   2024-01-13        30.00   100.00
//   2024-01-14   4.00          96.00    a step of -4.00, so the second column is money out
//   2024-01-15         2.25    98.25    a step of 2.25, so the third is money in
//
// Two steps must fit, and most of all. They are taken in the order in which the days rise.
#pragma once

#include <optional>

#include "import/bank/columns/reading.hpp"

namespace reckon::importer {

struct Proof {
  std::optional<Term> balance;    // if one was found
  std::optional<Formula> amount;  // unless formulas that give other amounts fit it as well
  std::optional<std::size_t> rival_balance;  // that fits as well, with other figures
  bool is_named = false;
};

// `named` is what the options or the headings say, and it wins among equals. If an option states
// it, no other formula is tried.
Proof find_running_balance(const Hints& hints, const Sample& sample, const Reading* named);

}  // namespace reckon::importer
