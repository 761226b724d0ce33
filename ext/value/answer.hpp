// What an operation gives when its type depends on the operands: an integer, a real, text or a
// failure. It is made in its caller's frame and never copied, so only the bytes in use cost
// anything.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/print.hpp"
#include "base/result.hpp"
#include "date/interval_write.hpp"
#include "date/write.hpp"
#include "decimal/number.hpp"
#include "value/input.hpp"

namespace reckon {

// Marks a value that is to be written as text by its operator<<.
template <class T>
struct Written {
  const T& value;
};

class Answer {
 public:
  Answer(const Error& error) : storage_(Storage::null), error_(error) {}
  Answer(std::int64_t integer) : storage_(Storage::integer), integer_(integer) {}
  Answer(double real) : storage_(Storage::real), real_(real) {}

  template <Printable T>
  Answer(const T& value) {
    hold_text(print(text_.data(), value));
  }

  template <class T>
  Answer(Written<T> written) {
    write(written.value);
  }

  Answer(const Number& number) {
    if (const SmallDecimal* small = number.small()) [[likely]] {
      hold_text(print(text_.data(), *small));
    } else {
      write(number);
    }
  }

  Answer(const Answer&) = delete;
  Answer& operator=(const Answer&) = delete;

  template <class T>
  static Answer of(const Result<T>& result) {
    return result ? Answer(*result) : Answer(result.error());
  }

  // Null for a failure.
  [[nodiscard]] Storage storage() const { return storage_; }
  [[nodiscard]] const Error& error() const { return error_; }
  [[nodiscard]] std::int64_t integer() const { return integer_; }
  [[nodiscard]] double real() const { return real_; }
  // A NUL follows it.
  [[nodiscard]] std::string_view text() const { return {text_.data(), size_}; }

 private:
  void hold_text(char* end) {
    *end = '\0';
    storage_ = Storage::text;
    size_ = static_cast<std::size_t>(end - text_.data());
  }

  template <class T>
  [[gnu::noinline]] void write(const T& value) {
    Writer out({text_.data(), max_text_size});
    out << value;
    hold_text(text_.data() + out.text().size());
  }

  Storage storage_;
  union {
    Error error_;
    std::int64_t integer_;
    double real_;
    std::size_t size_;
  };
  std::array<char, max_text_size + 1> text_;
};

}  // namespace reckon
