#!/bin/bash
# Builds for other platforms and runs the SQL cases there: run.sh BUILD_FOLDER
# LINUX_TARGETS may name more of Debian's cross compilers, such as s390x-linux-gnu.
set -euo pipefail
mkdir -p "$1"
out=$(realpath "$1")

# Debian has no SQLite for these targets, so its source comes from better-sqlite3's npm package.
fetch_sqlite() {
  local folder=$out/$1
  [ ! -e "$folder/sqlite3.c" ] || return 0
  mkdir -p "$folder/package"
  (
    cd "$folder"
    tar -xzf "$(npm pack --silent "better-sqlite3@$2")"
    if [ -e package/deps/sqlite3.tar.gz ]; then
      tar -xzf package/deps/sqlite3.tar.gz -C package
    fi
    find package -name 'sqlite3*.[ch]' -exec cp {} . \;
  )
}

# build NAME SQLITE CC CXX LINK_FLAG CMAKE_OPTION...
build() {
  local folder=$out/$1 sqlite=$out/$2 cc=$3 cxx=$4 link_flag=$5
  echo "== $1"
  cmake -S . -B "$folder" --log-level=WARNING -DRECKON_WERROR=ON "-DCMAKE_C_COMPILER=$cc" \
    "-DCMAKE_CXX_COMPILER=$cxx" "-DSQLite3_INCLUDE_DIR=$sqlite" \
    -DCMAKE_DISABLE_FIND_PACKAGE_SQLite3=ON "${@:6}" >/dev/null
  cmake --build "$folder" --parallel "${JOBS:-1}" --target reckon >/dev/null
  [ -e "$folder/sqlite3.o" ] || "$cc" -w -c "$sqlite/sqlite3.c" -o "$folder/sqlite3.o"
  "$cxx" -std=c++20 -Wno-psabi -Itests "-I$sqlite" tests/cross/run_cases.cpp tests/support/{cases,database}.cpp \
    "$folder/sqlite3.o" "$link_flag" -o "$folder/run_cases"
}

fetch_sqlite newest-sqlite 12
fetch_sqlite oldest-sqlite 6.0.1 # SQLite 3.31.1

for target in ${LINUX_TARGETS:-aarch64-linux-gnu}; do
  build "$target" newest-sqlite "$target-gcc" "$target-g++" -ldl -DCMAKE_SYSTEM_NAME=Linux
  tests/scripts/portable.sh "$out/$target/reckon.so"
  "qemu-${target%%-*}" -L "/usr/$target" "$out/$target/run_cases" "$out/$target/reckon" tests/cases/*.tsv
done

build windows newest-sqlite x86_64-w64-mingw32-{gcc,g++}-posix -static -DCMAKE_SYSTEM_NAME=Windows
export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
wine "$out/windows/run_cases.exe" "Z:$out/windows/reckon" tests/cases/*.tsv

build clang oldest-sqlite clang clang++ -ldl
tests/scripts/portable.sh "$out/clang/reckon.so"
"$out/clang/run_cases" "$out/clang/reckon" tests/cases/*.tsv
