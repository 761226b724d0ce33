// Why a file was refused. Its sentences quote cells, names and lines, which are too long for an
// Error, so they are written at once. The latest replaces any before it.
//
//   return refuse("{} has {} cells", example, count);
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>

#include "base/result.hpp"
#include "base/writer.hpp"

namespace reckon::importer {

// Text from the file or the caller, which is shown in quotes and cut short.
struct Quoted {
  std::string_view text;
};

// A cell that a message can point to. Lines count from 1, so a default one is none.
struct Example {
  std::size_t line = 0;
  std::string_view text{};

  explicit operator bool() const { return line != 0; }
  void keep_first(const Example& other) { *this = line == 0 ? other : *this; }
};

// An option as the caller would write it in SQL: 'text=Sort Code'.
struct TextOption {
  std::string_view column;
};

Writer& operator<<(Writer& out, const Quoted& quoted);
Writer& operator<<(Writer& out, const Example& example);
Writer& operator<<(Writer& out, const TextOption& option);
Writer& operator<<(Writer& out, std::size_t number);

class Refusal {
 public:
  explicit Refusal(const char* function) : function_(function) {}

  template <class... Details>
  [[gnu::cold]] Error operator()(const char* sentence, const Details&... details) {
    const std::array<Detail, sizeof...(Details)> each{Detail{&details, write_as<Details>}...};
    return write(sentence, each);
  }

  [[nodiscard]] std::string_view message() const { return {message_.data(), size_}; }

 private:
  struct Detail {
    const void* value;
    void (*write)(Writer& out, const void* value);
  };

  template <class T>
  static void write_as(Writer& out, const void* value) {
    out << *static_cast<const T*>(value);
  }

  Error write(std::string_view sentence, std::span<const Detail> details);

  const char* function_;
  std::array<char, 4096> message_;
  std::size_t size_ = 0;
};

}  // namespace reckon::importer
