// A value, or the reason there is none. The library is built without exceptions.
#pragma once

#include <variant>

#include "base/error.hpp"

namespace reckon {

// Two plain members rather than a union, so that an inlined Result dissolves into registers.
template <class T>
class [[nodiscard]] Result {
 public:
  // NOLINTNEXTLINE(modernize-pass-by-value): no T owns memory, so a move would be a second copy
  Result(const T& value) : value_(value) {}
  Result(const Error& error) : value_(), error_(error) {}

  explicit operator bool() const { return error_.fault == Fault::none; }
  const T& operator*() const { return value_; }
  const T* operator->() const { return &value_; }
  [[nodiscard]] const Error& error() const { return error_; }
  [[nodiscard]] Fault fault() const { return error_.fault; }

  // The same result, with any failure laid at the door of that argument.
  Result about(int argument) const { return *this ? *this : error_.about(argument); }

 private:
  T value_;
  Error error_;
};

using Status = Result<std::monostate>;
inline constexpr std::monostate success;

}  // namespace reckon

// Names the value of a Result, or returns its error from the enclosing function.
#define RECKON_TRY(name, expression)       \
  const auto name##_result = (expression); \
  if (!name##_result) {                    \
    return name##_result.error();          \
  }                                        \
  const auto& name = *name##_result  // NOLINT(bugprone-macro-parentheses): a declarator

// Returns the error of a Status from the enclosing function.
#define RECKON_CHECK(expression)                     \
  if (const Status status = (expression); !status) { \
    return status.error();                           \
  }                                                  \
  static_assert(true)
