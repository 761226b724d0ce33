// A value, or the reason there is none. The library is built without exceptions.
#pragma once

#include <concepts>
#include <new>

#include "base/error.hpp"

namespace reckon {

template <class T>
class [[nodiscard]] Result {
 public:
  // NOLINTNEXTLINE(modernize-pass-by-value): no value here is cheaper to move than to copy
  Result(const T& value) : value_(value) {}
  template <std::convertible_to<T> From>
  Result(const From& value) : value_(value) {}
  Result(const Error& error) : value_(), fault_(error.fault), error_(error) {}
  template <class From>
  Result(const Result<From>& other) : value_(*other), fault_(other.fault()) {
    if (!other) {
      new (&error_) Error(other.error());
    }
  }

  explicit operator bool() const { return fault_ == Fault::none; }
  const T& operator*() const { return value_; }
  T& operator*() { return value_; }
  const T* operator->() const { return &value_; }
  T* operator->() { return &value_; }
  [[nodiscard]] Error error() const { return *this ? Error{} : error_; }
  [[nodiscard]] Fault fault() const { return fault_; }

  // The same result, with any failure laid at the door of that argument.
  Result about(int argument) const { return *this ? Result(value_) : error_.about(argument); }

 private:
  T value_;
  Fault fault_ = Fault::none;
  union {  // so that a success need not fill it in
    Error error_;
  };
};

struct Success {};
using Status = Result<Success>;
inline constexpr Success success;

}  // namespace reckon

// Names the value of a Result, or returns its error from the enclosing function.
#define RECKON_TRY(name, expression) \
  auto name##_result = (expression); \
  if (!name##_result) [[unlikely]] { \
    return name##_result.error();    \
  }                                  \
  const auto& name = *name##_result  // NOLINT(bugprone-macro-parentheses): a declarator

// Returns the error of a Status from the enclosing function.
#define RECKON_CHECK(expression)               \
  if (Status status = (expression); !status) { \
    return status.error();                     \
  }                                            \
  static_assert(true)
