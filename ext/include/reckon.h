/* reckon: calendar and exact arithmetic for SQLite. This header is for static linking. */
#ifndef RECKON_H
#define RECKON_H

#include <sqlite3.h>

/* The one version number, from which the build and every package take theirs. */
#define RECKON_VERSION "0.6.0"

#ifndef RECKON_API
#define RECKON_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Registers everything on one connection, and returns SQLITE_OK or an error code:
 *
 *     sqlite3_reckon_init(db, 0, 0);
 *
 * Or, for every connection that is opened from then on:
 *
 *     sqlite3_auto_extension((void (*)(void))sqlite3_reckon_init);
 *
 * If `error` is not null, a failure may leave a message there, to be freed with sqlite3_free.
 */
RECKON_API int sqlite3_reckon_init(sqlite3* db, char** error, const sqlite3_api_routines* api);

#ifdef __cplusplus
}
#endif

#endif /* RECKON_H */
