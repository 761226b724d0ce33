#!/bin/bash
# Runs the README's two commands on a copy of the checkout, with conda-forge's newest SQLite and
# CMake in place of the system's: newest.sh FOLDER
set -euo pipefail
fail() { echo "$1" >&2; exit 1; }
command -v micromamba >/dev/null || fail "Please install micromamba, which fetches SQLite and CMake."
rm -rf "$1" && mkdir -p "$1/reckon"
folder=$(realpath "$1")
tests/scripts/quietly.sh micromamba create --yes --root-prefix "$folder/mamba" --prefix "$folder/tools" \
  --override-channels --channel conda-forge sqlite cmake
git ls-files -z | xargs -0 cp --parents -t "$folder/reckon"
cd "$folder/reckon"
export PATH=$folder/tools/bin:$PATH CMAKE_PREFIX_PATH=$folder/tools
echo "SQLite $(sqlite3 :memory: 'SELECT sqlite_version()'), $(cmake --version | head -n 1)"

make demo 2>&1 | tee demo.log
[ "$(wc -l <demo.log)" -le 70 ] || fail "The demo printed over 70 lines."
make test 2>&1 | tee test.log
if grep -iE 'warning|deprecat' demo.log test.log; then fail "There was a warning."; fi
ldd build/tests/library_tests | grep -F "$folder/tools/lib/libsqlite3" ||
  fail "The tests were linked to another SQLite."
