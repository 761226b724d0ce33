/* Runs SQL cases where neither GoogleTest nor a C++ runtime is to be had:
 *
 *     run_cases LIBRARY CASE_FILE...
 *
 * With RECKON_LINKED the library is linked in, and its path is ignored. tests/support/cases.hpp has
 * the format of a case. */
#include <reckon.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { line_size = 4096, fewest_cases = 2300 };

static int is_wanted_error(const char* message, const char* words) {
  const size_t name_size = strspn(message, "abcdefghijklmnopqrstuvwxyz_");
  if (name_size == 0 || message[name_size] != ':') {
    return 0;
  }
  for (; *message != '\0'; ++message) {
    if (sqlite3_strnicmp(message, words, (int)strlen(words)) == 0) {
      return 1;
    }
  }
  return 0;
}

static int is_wanted_value(sqlite3_stmt* row, const char* wanted) {
  const int type = sqlite3_column_type(row, 0);
  if (type == SQLITE_NULL || strcmp(wanted, "NULL") == 0) {
    return type == SQLITE_NULL && strcmp(wanted, "NULL") == 0;
  }
  if (wanted[0] != '=') {
    return type == SQLITE_TEXT && strcmp((const char*)sqlite3_column_text(row, 0), wanted) == 0;
  }
  return strpbrk(wanted, ".e") == NULL
             ? type == SQLITE_INTEGER &&
                   sqlite3_column_int64(row, 0) == strtoll(wanted + 1, NULL, 10)
             : type == SQLITE_FLOAT && sqlite3_column_double(row, 0) == strtod(wanted + 1, NULL);
}

static int passes(sqlite3* db, const char* expression, const char* wanted) {
  char* sql = sqlite3_mprintf("SELECT %s", expression);
  sqlite3_stmt* row = NULL;
  const int has_row =
      sqlite3_prepare_v2(db, sql, -1, &row, NULL) == SQLITE_OK && sqlite3_step(row) == SQLITE_ROW;
  const int passed =
      strncmp(wanted, "ERROR", 5) == 0
          ? !has_row && is_wanted_error(sqlite3_errmsg(db), wanted + 5 + (wanted[5] == ' '))
          : has_row && is_wanted_value(row, wanted);
  if (!passed) {
    printf("%s\n    want %s\n    got  %s\n", expression, wanted,
           has_row ? (const char*)sqlite3_column_text(row, 0) : sqlite3_errmsg(db));
  }
  sqlite3_finalize(row);
  sqlite3_free(sql);
  return passed;
}

#ifdef RECKON_LINKED

static int load(sqlite3* db, const char* library) {
  (void)library;
  return sqlite3_reckon_init(db, NULL, NULL) == SQLITE_OK;
}

#else

static void foreign_function(sqlite3_context* context, int count, sqlite3_value** values) {
  (void)count;
  sqlite3_result_value(context, values[0]);
}

/* The first load fails half way, and SQLite unloads the library. What it had registered must work.
 */
static int load(sqlite3* db, const char* library) {
  sqlite3_enable_load_extension(db, 1);
  sqlite3_create_function(db, "quarter", 1, SQLITE_UTF8, NULL, foreign_function, NULL, NULL);
  char* sql = sqlite3_mprintf("SELECT load_extension(%Q)", library);
  const int refused = sqlite3_exec(db, sql, NULL, NULL, NULL) != SQLITE_OK;
  sqlite3_free(sql);
  return refused && passes(db, "quarters_sub('2023-05-31', 1)", "2023-02-28") &&
         sqlite3_load_extension(db, library, NULL, NULL) == SQLITE_OK;
}

#endif

int main(int count, char** arguments) {
  sqlite3* db = NULL;
  if (count < 3 || sqlite3_open(":memory:", &db) != SQLITE_OK || !load(db, arguments[1])) {
    puts("the library did not load");
    return 1;
  }
  int ran = 0;
  int passed = 0;
  for (int i = 2; i < count; ++i) {
    FILE* file = fopen(arguments[i], "rb");
    for (char line[line_size]; file != NULL && fgets(line, line_size, file) != NULL;) {
      line[strcspn(line, "\n")] = '\0';
      char* tab = strchr(line, '\t');
      if (line[0] != '#' && tab != NULL) {
        *tab = '\0';
        passed += passes(db, line, tab + 1);
        ++ran;
      }
    }
    if (file == NULL || fclose(file) != 0) {
      printf("cannot read %s\n", arguments[i]);
      return 1;
    }
  }
  printf("%d of %d cases pass on SQLite %s\n", passed, ran, sqlite3_libversion());
  return passed == ran && ran >= fewest_cases ? 0 : 1;
}
