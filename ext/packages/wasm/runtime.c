/* What the library calls that SQLite's browser build does not export. */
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
