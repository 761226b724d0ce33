#include "sqlite/cache.hpp"

#include <climits>
#include <cstdint>
#include <cstring>

namespace reckon::sqlite {
namespace {

// Only their addresses are used.
char seen_once = 0;
char offered = 0;

// SQLite has no call that says whether an argument is constant: it just drops what was attached to
// one that may change. Attaching allocates, so it is tried only once, on the second row, and a note
// says that it was. Under a negative index a note lasts the whole statement, as the cache of
// SQLite's own JSON functions does. If that ever changed, only time would be lost.
int index_of_note(sqlite3_context* context, int index) {
  const std::uintptr_t place =
      reinterpret_cast<std::uintptr_t>(context) + static_cast<unsigned>(index);
  return INT_MIN + static_cast<int>(place % (1U << 30));
}

}  // namespace

void offer_to_cache(sqlite3_context* context, int index, const void* bytes, std::size_t size) {
  const void* note = sqlite3_get_auxdata(context, index_of_note(context, index));
  if (note == &offered) {
    return;
  }
  sqlite3_set_auxdata(context, index_of_note(context, index),
                      note == nullptr ? &seen_once : &offered, nullptr);
  if (void* copy = note != nullptr ? sqlite3_malloc64(size) : nullptr) {
    sqlite3_set_auxdata(context, index, std::memcpy(copy, bytes, size), sqlite3_free);
  }
}

}  // namespace reckon::sqlite
