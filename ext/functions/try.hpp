// A try_ function gives NULL for what it cannot read, unless that would hide a choice.
#pragma once

#include "base/error.hpp"

namespace reckon::functions {

enum class OnFailure : bool { report, give_null };

template <OnFailure Policy>
Error refusal(const Error& error) {
  const bool unreadable = error.fault == Fault::unrecognised || error.fault == Fault::invalid;
  return Policy == OnFailure::give_null && unreadable ? missing() : error;
}

}  // namespace reckon::functions
