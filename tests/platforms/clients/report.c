/* Runs the query in its argument through both ways of registering, and prints the one answer. */
#include <reckon.h>
#include <stdio.h>
#include <string.h>

enum { answer_size = 200 };

static int keep_answer(void* answer, int count, char** values, char** names) {
  (void)names;
  sqlite3_snprintf(answer_size, answer, "%s", values[count - 1]);
  return 0;
}

static int ask(const char* query, int call_init, char* answer) {
  sqlite3* db = NULL;
  const int failed = sqlite3_open(":memory:", &db) != SQLITE_OK ||
                     (call_init && sqlite3_reckon_init(db, 0, 0) != SQLITE_OK) ||
                     sqlite3_exec(db, query, keep_answer, answer, NULL) != SQLITE_OK;
  if (failed) {
    puts(sqlite3_errmsg(db));
  }
  sqlite3_close(db);
  return failed;
}

int main(int count, char** arguments) {
  char direct[answer_size] = "";
  char automatic[answer_size] = "";
  if (count != 2 || ask(arguments[1], 1, direct)) {
    return 1;
  }
  sqlite3_auto_extension((void (*)(void))sqlite3_reckon_init);
  if (ask(arguments[1], 0, automatic) || strcmp(direct, automatic) != 0) {
    return 1;
  }
  puts(direct);
  return 0;
}
