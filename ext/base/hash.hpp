// A quick hash of bytes, which nothing stores.
#pragma once

#include <string_view>

#include "base/digits.hpp"

namespace reckon {

constexpr Word mixed(Word hash, Word word) {
  hash = (hash ^ word) * 0x9E3779B97F4A7C15;
  return hash ^ hash >> 32;
}

inline Word mixed(Word hash, std::string_view bytes) {
  const Word size = bytes.size();
  for (; bytes.size() >= sizeof(Word); bytes.remove_prefix(sizeof(Word))) {
    hash = mixed(hash, load_word(bytes.data()));
  }
  for (const char c : bytes) {
    hash = mixed(hash, static_cast<unsigned char>(c));
  }
  return mixed(hash, size);
}

}  // namespace reckon
