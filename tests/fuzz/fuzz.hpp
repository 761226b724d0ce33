// Each fuzzer defines check(), which must hold for any bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

#include "base/text.hpp"
#include "support/samples.hpp"
#include "typed/value.hpp"

namespace reckon::test {

void check(std::string_view text);

inline void require(bool holds, const char* property) {
  if (!holds) {
    std::cerr << "does not hold: " << property << '\n';
    std::abort();
  }
}

// Whether there is a value. A failure must have a message that can be shown.
template <class T>
bool accepted(const Result<T>& result) {
  if (!result && result.fault() != Fault::missing) {
    const std::string message = text_of(result.error());
    require(!message.empty() && message.size() < 300 && is_valid_text(message),
            "a failure has a message");
  }
  return static_cast<bool>(result);
}

inline bool accepted(const Answer& answer) {
  return answer.storage() != Storage::null || accepted(Status(answer.error()));
}

}  // namespace reckon::test

// NOLINTNEXTLINE(misc-definitions-in-headers,readability-identifier-naming): one for each program
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size <= reckon::max_text_size) {
    reckon::test::check({reinterpret_cast<const char*>(data), size});
  }
  return 0;
}
