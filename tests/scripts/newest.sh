#!/bin/bash
# Runs the demo and the tests that make test built with conda-forge's newest SQLite in place of the
# system's, and checks that its headers and the newest CMake give no warning:
# newest.sh BUILD_FOLDER [LABEL_TO_SKIP]
set -euo pipefail
fail() { echo "$1" >&2; exit 1; }
command -v micromamba >/dev/null || fail "Please install micromamba, which fetches SQLite and CMake."
build=$(realpath "$1")
folder=$build/newest
rm -rf "$folder" && mkdir -p "$folder/path"
tests/scripts/quietly.sh micromamba create --yes --root-prefix "$folder/mamba" --prefix "$folder/tools" \
  --override-channels --channel conda-forge sqlite cmake

"$folder/tools/bin/cmake" -Werror=dev -Werror=deprecated -S . -B "$folder/configured" -DRECKON_TESTS=ON \
  "-DSQLite3_INCLUDE_DIR=$folder/tools/include" >"$folder/cmake.log" 2>&1 || fail "$(cat "$folder/cmake.log")"
if grep -i -A 5 warning "$folder/cmake.log"; then fail "CMake gave a warning."; fi
ln -s "$folder"/tools/{bin/sqlite3,lib/libsqlite3.so.0,include/sqlite3{,ext}.h} "$folder/path"
c++ -std=c++20 -fsyntax-only -Wall -Wextra -Wconversion -Werror -Iext -Iext/include -isystem "$folder/path" \
  ext/sqlite/{entry,table/plan,reports,import/import}.cpp

export PATH=$folder/path:$PATH LD_LIBRARY_PATH=$folder/path
echo "SQLite $(sqlite3 :memory: 'SELECT sqlite_version()')"
ldd "$build/tests/library_tests" | grep -F "$folder/path/libsqlite3" || fail "The tests use another SQLite."
[ "$(sqlite3 -bail -init /dev/null :memory: <sql/demo.sql | wc -l)" -le 70 ] || fail "The demo prints over 70 lines."
ctest --test-dir "$build" --label-exclude "core${2:+|$2}" \
  --parallel "$(getconf _NPROCESSORS_ONLN)" --output-on-failure --no-tests=error
