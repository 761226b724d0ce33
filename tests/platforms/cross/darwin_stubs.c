/* What a Mach-O library imports that Linux lacks, or that would mean something else there. */
#include <stddef.h>

void darwin_bzero(char* block, size_t size) {
  while (size > 0) {
    block[--size] = 0;
  }
}

void darwin_memset_pattern16(char* block, const char* pattern, size_t size) {
  for (size_t i = 0; i < size; ++i) {
    block[i] = pattern[i % 16];
  }
}

/* Finding no file, the library does not pin itself with flags that only Darwin's dlopen knows. */
int darwin_dladdr(const void* address, const void* info) {
  (void)address;
  (void)info;
  return 0;
}
