// A failure is a small value: a sentence with holes, and the details that fill them. It costs a
// few stores to make, and becomes text only if somebody is going to read it.
//
//   invalid("is not a date: {} {} has {} days", month_name, year, length)
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "base/writer.hpp"

namespace reckon {

enum class Fault : std::uint8_t {
  none,
  missing,       // NULL or an empty cell. The answer is NULL and there is no message.
  unrecognised,  // Not this kind of value at all, so another reader may try.
  invalid,       // The right kind of value, but an impossible one.
  ambiguous,     // It has two readings, which the try_ functions must not hide.
  no_memory,
};

// A copy of any small value that a Writer can write.
class Detail {
 public:
  Detail() = default;

  template <class T>
  explicit Detail(T value) : write_(&write_as<T>) {
    static_assert(std::is_trivially_copyable_v<T> && sizeof(T) <= sizeof(Bytes));
    std::memcpy(bytes_.data(), &value, sizeof value);
  }

  void write(Writer& out) const { write_(out, bytes_); }

 private:
  using Bytes = std::array<char, 16>;

  template <class T>
  static void write_as(Writer& out, const Bytes& bytes) {
    T value{};
    std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof value);
    out << value;
  }

  void (*write_)(Writer&, const Bytes&) = nullptr;
  Bytes bytes_{};
};

struct Error {
  static constexpr int whole_call = -1;

  Fault fault = Fault::none;
  // The argument whose value opens the sentence, or whole_call if the sentence stands alone.
  int subject = 0;
  const char* sentence = "";
  std::array<Detail, 3> details{};

  [[nodiscard]] Error about(int argument) const { return {fault, argument, sentence, details}; }
};

Writer& operator<<(Writer& out, const Error& error);

inline Error missing() { return {Fault::missing}; }

inline Error no_memory() { return {Fault::no_memory}; }

inline Error unrecognised(const char* predicate) { return {Fault::unrecognised, 0, predicate}; }

template <class... Details>
Error invalid(const char* predicate, Details... details) {
  return {Fault::invalid, 0, predicate, {Detail(details)...}};
}

template <class... Details>
Error ambiguous(const char* predicate, Details... details) {
  return {Fault::ambiguous, 0, predicate, {Detail(details)...}};
}

// Each argument is sound, but together they have no answer.
template <class... Details>
Error no_answer(const char* sentence, Details... details) {
  return invalid(sentence, details...).about(Error::whole_call);
}

}  // namespace reckon
