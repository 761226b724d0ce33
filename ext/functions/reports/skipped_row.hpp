// A file imported with the wrong separator has each whole row in its first column, and no amounts.
// Skipping those rows would give an empty report with no error.
#pragma once

#include "typed/convert.hpp"

namespace reckon::functions {

// Of a row that has no amount.
[[gnu::noinline]] inline Status check_skipped_row(const Input& date) {
  const Status whole_row = refuse_whole_row(trim(date.text), Fault::invalid);
  return whole_row || as_datetime(date) ? Status(success) : whole_row;
}

}  // namespace reckon::functions
