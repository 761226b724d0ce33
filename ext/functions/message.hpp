// The one place where a failure becomes a message: the function, the value and the cause.
//
//   quarters_sub: '2023-02-30' is not a date: February 2023 has 28 days
#pragma once

#include <span>
#include <string_view>

#include "base/error.hpp"
#include "base/writer.hpp"
#include "value/input.hpp"

namespace reckon {

using Message = TextBuffer<1024>;

// Always valid UTF-8, whatever the arguments hold.
void write_message(Message& out, std::string_view function, std::span<const Input> arguments,
                   const Error& error);

}  // namespace reckon
