// A failure is a small value: a sentence with holes, and the details that fill them. It costs a
// few stores to make, and becomes text only if somebody is going to read it.
//
//   invalid("is not a date: {} {} has {} days", month_name, year, length)
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>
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

struct Error {
  static constexpr int whole_call = -1;

  Fault fault = Fault::none;
  // The argument whose value opens the sentence, or whole_call if the sentence stands alone.
  std::int8_t subject = 0;
  std::array<std::uint64_t, 3> details{};  // packed end to end
  const char* sentence = nullptr;
  void (*write)(Writer& out, const Error& error) = nullptr;  // which knows the details' types

  [[nodiscard]] Error about(int argument) const {
    return {fault, static_cast<std::int8_t>(argument), details, sentence, write};
  }
};

inline Writer& operator<<(Writer& out, const Error& error) {
  if (error.write != nullptr) {
    error.write(out, error);
  }
  return out;
}

// Writes a sentence up to its next hole, and returns what follows the hole.
std::string_view write_to_hole(Writer& out, std::string_view sentence);

template <class... Details>
void write_sentence(Writer& out, const Error& error) {
  std::string_view rest = error.sentence;
  [[maybe_unused]] const char* packed = reinterpret_cast<const char*>(error.details.data());
  [[maybe_unused]] const auto fill_hole = [&](auto detail) {
    std::memcpy(static_cast<void*>(&detail), packed, sizeof detail);
    packed += sizeof detail;
    rest = write_to_hole(out, rest);
    out << detail;
  };
  (fill_hole(Details{}), ...);
  out << rest;
}

// A detail is any small value that a Writer can write. Out of line, each use adds little code.
template <class... Details>
[[gnu::cold, gnu::noinline]] Error failure(Fault fault, const char* sentence, Details... details) {
  Error error{fault, 0, {}, sentence, write_sentence<Details...>};
  constexpr std::size_t size = (sizeof(Details) + ... + 0);
  static_assert((std::is_trivially_copyable_v<Details> && ...) && size <= sizeof(Error::details));
  [[maybe_unused]] char* packed = reinterpret_cast<char*>(error.details.data());
  ((std::memcpy(packed, &details, sizeof details), packed += sizeof details), ...);
  return error;
}

inline Error missing() { return {Fault::missing}; }

inline Error no_memory() { return {Fault::no_memory}; }

inline Error unrecognised(const char* predicate) { return failure(Fault::unrecognised, predicate); }

template <class... Details>
Error invalid(const char* predicate, Details... details) {
  return failure(Fault::invalid, predicate, details...);
}

template <class... Details>
Error ambiguous(const char* predicate, Details... details) {
  return failure(Fault::ambiguous, predicate, details...);
}

// Each argument is valid, but together they have no answer.
template <class... Details>
Error no_answer(const char* sentence, Details... details) {
  return invalid(sentence, details...).about(Error::whole_call);
}

}  // namespace reckon
