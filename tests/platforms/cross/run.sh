#!/bin/bash
# Runs the SQL cases on what make dist-all built, and on other builds: run.sh FOLDER DIST_ALL_FOLDER
# To include s390x and 32-bit ARM, install Debian's cross compilers for them and set
# LINUX_TARGETS="s390x-linux-gnu arm-linux-gnueabihf".
set -euo pipefail
out=$(realpath "$1")
dist=$(realpath "$2")
here=tests/platforms/cross
cases=(tests/cases/*.tsv)

# build_runner NAME SQLITE COMPILER_AND_FLAGS LINK_FLAG...
build_runner() {
  local folder=$out/$1 compiler
  read -ra compiler <<<"$3"
  mkdir -p "$folder"
  [ -e "$folder/sqlite3.o" ] || "${compiler[@]}" -w -DSQLITE_ENABLE_JSON1 -c "$out/$2/sqlite3.c" -o "$folder/sqlite3.o"
  "${compiler[@]}" -Wall -Wextra -Werror -Iext/include "-I$out/$2" $here/run_cases.c \
    "$folder/sqlite3.o" "${@:4}" -o "$folder/run_cases"
}

# The cross compiler's C library has no converters for encodings, so this unpacks the target's own.
# fetch_libc TARGET FOLDER
fetch_libc() (
  mkdir -p "$2/lists/partial" && cd "$2"
  architecture=$(dpkg-architecture --host-type "$1" --query DEB_HOST_ARCH 2>/dev/null)
  apt=(apt-get -qq -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
    -o "Dir::State::Lists=$2/lists" -o Dir::State::Status=/dev/null -o "Dir::Cache=$2")
  "${apt[@]}" update && "${apt[@]}" download libc6
  dpkg-deb --extract libc6_*.deb root
)

# run_on TARGET LIBRARY
run_on() {
  local emulator=()
  if [ "$1" != x86_64-linux-gnu ]; then
    [ -d "$out/libc/$1/root" ] || fetch_libc "$1" "$out/libc/$1"
    emulator=("qemu-${1%%-*}" -L "$out/libc/$1/root")
  fi
  build_runner "$1" newest-sqlite "$1-gcc" -ldl
  "${emulator[@]}" "$out/$1/run_cases" "$2" "${cases[@]}"
}

tests/scripts/fetch_sqlite.sh "$out/newest-sqlite" newest
tests/scripts/fetch_sqlite.sh "$out/oldest-sqlite" 3.31.1

echo "== the packages"
$here/labels.sh "$dist" "$out/labels"

echo "== Linux on aarch64, with the file from the npm package"
tests/scripts/portable.sh "$dist/linux-aarch64/reckon.so"
run_on aarch64-linux-gnu "$out/labels/node_modules/sqlite-reckon/reckon.linux-aarch64.so"

for target in ${LINUX_TARGETS:-}; do
  ext/packages/toolchains/build.sh "$out" "$target"
  tests/scripts/portable.sh "$out/$target/reckon.so"
  run_on "$target" "$out/$target/reckon"
done

echo "== Windows"
build_runner windows newest-sqlite x86_64-w64-mingw32-gcc-posix -static
export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
# Wine lacks Windows' code page for GB18030, and has the one for its subset GBK.
sed 's/encoding=gb18030/encoding=gbk/' "${cases[@]}" >"$out/windows/cases.tsv"
wine "$out/windows/run_cases.exe" "Z:$dist/windows-x86_64/reckon" "Z:$out/windows/cases.tsv"

for processor in x86_64 aarch64; do
  echo "== the code for macOS on $processor, under Linux"
  folder=$out/macos/$processor
  llvm-lipo-19 "$dist"/darwin-*/reckon.dylib -thin "${processor/aarch/arm}" -output "$folder/thin.dylib"
  python3 -B $here/mach_o_as_elf.py "$folder/thin.dylib" >"$folder/wrapped.s"
  "$processor-linux-gnu-gcc" -shared -fPIC "$folder/wrapped.s" $here/darwin_stubs.c \
    -Wl,-z,defs,-z,nodelete,--no-warn-rwx-segments -o "$folder/reckon.so"
  run_on "$processor-linux-gnu" "$folder/reckon.so"
done

echo "== musl, with the file from the installed wheel"
musl=$out/musl
build_runner musl newest-sqlite musl-gcc
rm -rf "$musl/python"
/usr/bin/python3 -m venv "$musl/venv"
"$musl/venv/bin/pip" install --quiet --no-index --platform musllinux_1_2_x86_64 \
  --only-binary :all: --target "$musl/python" --find-links "$dist" sqlite-reckon
"$musl/run_cases" "$musl/python/sqlite_reckon/reckon" "${cases[@]}"

echo "== WASI, linked statically"
ext/packages/toolchains/build.sh "$out" wasi
build_runner wasi newest-sqlite "clang-19 --target=wasm32-wasi -O1 -DRECKON_LINKED" \
  "$out/wasi/libreckon.a" -Wl,-z,stack-size=262144
node --no-warnings $here/wasi.mjs "$out/wasi/run_cases" linked "${cases[@]}"

# What a build on a Mac meets: Clang, a header that turns extensions off as Apple's is said to, and
# a library that must keep itself loaded.
echo "== Clang, the oldest SQLite, and a header like Apple's"
headers=$out/apple-like-sqlite
mkdir -p "$headers"
cp "$out/oldest-sqlite/sqlite3.h" "$headers"
sed 's/^#include "sqlite3.h"/&\n#define SQLITE_OMIT_LOAD_EXTENSION 1/' "$out/oldest-sqlite/sqlite3ext.h" \
  >"$headers/sqlite3ext.h"
grep -q '^#define SQLITE_OMIT_LOAD_EXTENSION' "$headers/sqlite3ext.h"
cmake -S . -B "$out/clang" --log-level=WARNING -DRECKON_WERROR=ON "-DSQLite3_INCLUDE_DIR=$headers" \
  -DCMAKE_DISABLE_FIND_PACKAGE_SQLite3=ON -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ \
  -Dpins_itself=ON >/dev/null
cmake --build "$out/clang" --parallel "${JOBS:-1}" --target reckon >/dev/null
build_runner clang oldest-sqlite clang -ldl
"$out/clang/run_cases" "$out/clang/reckon" "${cases[@]}"
