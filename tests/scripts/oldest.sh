#!/bin/bash
# Runs the SQL cases, the imports and the seeded queries that make test built on the oldest SQLite
# that is supported: oldest.sh BUILD_FOLDER
set -euo pipefail
folder=$(realpath "$1")/oldest
tests/scripts/fetch_sqlite.sh "$folder" 3.31.1
# Without usleep, each wait for a lock takes a whole second.
cc -w -shared -fPIC -DSQLITE_ENABLE_JSON1 -DHAVE_USLEEP "$folder/sqlite3.c" -o "$folder/libsqlite3.so.0" -ldl -lpthread
export LD_LIBRARY_PATH=$folder
ldd "$1/tests/library_tests" | grep -F "$folder/libsqlite3"
# The sqlite3 shell runs only with the library that it was built for.
ctest --test-dir "$1" --tests-regex '^(Queries|Bounds|Import|ImportCases|Sql/CaseFile)\.' --label-exclude shell \
  --output-on-failure --no-tests=error
