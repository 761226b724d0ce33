/* Registers reckon on every SQLite connection of a program that has no way to load extensions.
 * Build it as a shared library against reckon.so, and name it in LD_PRELOAD. */
#include <reckon.h>

__attribute__((constructor)) static void autoload(void) {
  sqlite3_auto_extension((void (*)(void))sqlite3_reckon_init);
}
