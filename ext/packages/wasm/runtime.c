/* What the library calls that SQLite's browser build does not export. */
#include <sqlite3.h>
#include <stddef.h>

int memcmp(const void* left, const void* right, size_t size) {
  const unsigned char* a = left;
  const unsigned char* b = right;
  for (size_t i = 0; i < size; ++i) {
    if (a[i] != b[i]) {
      return a[i] - b[i];
    }
  }
  return 0;
}

void* memchr(const void* block, int wanted, size_t size) {
  for (const unsigned char* byte = block; size > 0; ++byte, --size) {
    if (*byte == (unsigned char)wanted) {
      return (void*)byte;
    }
  }
  return NULL;
}

wchar_t* wmemchr(const wchar_t* block, wchar_t wanted, size_t size) {
  for (; size > 0; ++block, --size) {
    if (*block == wanted) {
      return (wchar_t*)block;
    }
  }
  return NULL;
}

size_t strlen(const char* text) {
  size_t size = 0;
  while (text[size] != '\0') {
    ++size;
  }
  return size;
}

/* For the hidden columns of our tables. A table that is given a blob or NULL has no rows. */
void sqlite3_result_value(sqlite3_context* context, sqlite3_value* value) {
  const int type = sqlite3_value_type(value);
  if (type == SQLITE_INTEGER) {
    sqlite3_result_int64(context, sqlite3_value_int64(value));
  } else if (type == SQLITE_FLOAT) {
    sqlite3_result_double(context, sqlite3_value_double(value));
  } else if (type == SQLITE_TEXT) {
    const char* text = (const char*)sqlite3_value_text(value);
    if (text == NULL) {
      sqlite3_result_error_nomem(context);
      return;
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how SQLite spells SQLITE_TRANSIENT */
    sqlite3_result_text(context, text, sqlite3_value_bytes(value), SQLITE_TRANSIENT);
  }
}
