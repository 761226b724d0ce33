// The fast path for arguments: clean dates, integers and options that are already parsed. Each
// reader declines everything else, and the call then starts again on the general path.
#pragma once

#include <cstdint>
#include <optional>

#include "date/clean.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/cache.hpp"
#include "sqlite/parameters.hpp"

namespace reckon::sqlite {

struct FastArgument {
  sqlite3_context* context;
  sqlite3_value* value;
  int index;
};

inline bool read_fast(FastArgument argument, DateTime& out) {
  const std::optional<DateTime> clean = read_clean_datetime(text_or_nothing(argument.value));
  if (clean) {
    out = *clean;
  }
  return clean.has_value();
}

inline bool read_fast(FastArgument argument, std::int64_t& out) {
  if (sqlite3_value_type(argument.value) != SQLITE_INTEGER) {
    return false;
  }
  out = sqlite3_value_int64(argument.value);
  return true;
}

inline bool read_fast(FastArgument argument, Period& out) {
  return read_fast(argument, out.count) && out.count > 0;
}

inline bool read_fast(FastArgument argument, PeriodOrOrigin& out) {
  return read_fast(argument, out.period) || read_fast(argument, out.origin.at);
}

// For to_date and its siblings.
template <OneOf<Cell, Attempt> T>
bool read_fast(FastArgument argument, T& out) {
  if (DateTime moment; read_fast(argument, moment)) {
    out.value = value_of(moment);
    return true;
  }
  std::int64_t count = 0;
  const bool is_integer = read_fast(argument, count);
  out.value = value_of(count);
  return is_integer;
}

template <Cached T>
bool read_fast(FastArgument argument, T& out) {
  const T* cached = find_cached<T>(argument.context, argument.index);
  if (cached != nullptr) {
    out = *cached;
  }
  return cached != nullptr;
}

// An origin may well come from a column, so one that is not cached is still read here.
inline bool read_fast(FastArgument argument, Origin& out) {
  if (read_fast<Origin>(argument, out)) [[likely]] {
    return true;
  }
  const bool clean = read_fast(argument, out.at);
  if (clean) {
    offer_to_cache(argument.context, argument.index, out);
  }
  return clean;
}

template <class T>
concept HasFastReader = requires(FastArgument argument, T& out) {
  read_fast(argument, out);
};

}  // namespace reckon::sqlite
