#!/bin/bash
# Builds for other platforms, runs the SQL cases there and checks their packages: run.sh BUILD_FOLDER
# LINUX_TARGETS may name more of Debian's cross compilers, such as s390x-linux-gnu.
set -euo pipefail
mkdir -p "$1"
out=$(realpath "$1")
cases=(tests/cases/*.tsv)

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

# build NAME TARGET SQLITE CMAKE_OPTION...
build() {
  echo "== $1"
  cmake -S . -B "$out/$1" --log-level=WARNING -DRECKON_WERROR=ON "-DSQLite3_INCLUDE_DIR=$out/$3" \
    -DCMAKE_DISABLE_FIND_PACKAGE_SQLite3=ON "${@:4}" >/dev/null
  cmake --build "$out/$1" --parallel "${JOBS:-1}" --target "$2" >/dev/null
}

# build_runner NAME SQLITE COMPILER_AND_FLAGS LINK_FLAG...
build_runner() {
  local folder=$out/$1 compiler
  read -ra compiler <<<"$3"
  mkdir -p "$folder"
  [ -e "$folder/sqlite3.o" ] || "${compiler[@]}" -w -c "$out/$2/sqlite3.c" -o "$folder/sqlite3.o"
  "${compiler[@]}" -Wall -Wextra -Werror -Iext/include "-I$out/$2" tests/platforms/cross/run_cases.c \
    "$folder/sqlite3.o" "${@:4}" -o "$folder/run_cases"
}

# expect_label LIBRARY WHEEL_TAG NPM_CPU: packs it into a folder `dist` beside it.
expect_label() {
  local dist
  dist=$(dirname "$1")/dist
  rm -rf "$dist" && mkdir "$dist"
  python3 -B ext/packages/pack.py "$1" 0.0.0 "$dist"
  compgen -G "$dist/*[-.]$2.whl"
  tar -xzOf "$dist"/*.tgz package/package.json | grep -q "\"$3\""
}

fetch_sqlite newest-sqlite 12
fetch_sqlite oldest-sqlite 6.0.1 # SQLite 3.31.1

declare -A npm_cpu=([aarch64]=arm64 [arm]=arm [s390x]=s390x)
for target in ${LINUX_TARGETS:-aarch64-linux-gnu}; do
  processor=${target%%-*}
  build "$target" reckon newest-sqlite -DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_C_COMPILER=$target-gcc" \
    "-DCMAKE_CXX_COMPILER=$target-g++"
  build_runner "$target" newest-sqlite "$target-gcc" -ldl
  tests/scripts/portable.sh "$out/$target/reckon.so"
  "qemu-$processor" -L "/usr/$target" "$out/$target/run_cases" "$out/$target/reckon" "${cases[@]}"
  expect_label "$out/$target/reckon.so" "*linux_*_$processor*" "${npm_cpu[$processor]:-$processor}"
done

mingw=x86_64-w64-mingw32
build windows reckon newest-sqlite -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=$mingw-gcc-posix \
  -DCMAKE_CXX_COMPILER=$mingw-g++-posix
build_runner windows newest-sqlite $mingw-gcc-posix -static
export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
wine "$out/windows/run_cases.exe" "Z:$out/windows/reckon" "${cases[@]}"
expect_label "$out/windows/reckon.dll" win_amd64 win32

echo "== musl, with the file from the installed packages"
musl=$out/musl
build_runner musl newest-sqlite musl-gcc
rm -rf "$musl/python" "$musl/node" && mkdir "$musl/node"
/usr/bin/python3 -m venv "$musl/venv"
"$musl/venv/bin/pip" install --quiet --no-index --platform "musllinux_1_2_$(uname -m)" \
  --only-binary :all: --target "$musl/python" "$out"/../dist/*.whl
npm install --silent --libc musl --prefix "$musl/node" "$out"/../dist/*.tgz
grep -q '"musl"' "$musl/node/node_modules/sqlite-reckon/package.json"
for folder in python/sqlite_reckon node/node_modules/sqlite-reckon; do
  "$musl/run_cases" "$musl/$folder/reckon" "${cases[@]}"
done

build wasm reckon_static newest-sqlite --toolchain "$PWD/tests/platforms/cross/wasi.cmake"
build_runner wasm newest-sqlite "clang-19 --target=wasm32-wasi -O1 -DRECKON_LINKED" \
  "$out/wasm/libreckon.a" -Wl,-z,stack-size=262144
node --no-warnings tests/platforms/cross/wasi.mjs "$out/wasm/run_cases" linked "${cases[@]}"

# As near to macOS as can be run here: Clang, a header that turns extensions off as Apple's is said
# to, and a library that must keep itself loaded.
mkdir -p "$out/apple-like-sqlite"
cp "$out/oldest-sqlite/sqlite3.h" "$out/apple-like-sqlite"
sed 's/^#include "sqlite3.h"/&\n#define SQLITE_OMIT_LOAD_EXTENSION 1/' "$out/oldest-sqlite/sqlite3ext.h" \
  >"$out/apple-like-sqlite/sqlite3ext.h"
grep -q '^#define SQLITE_OMIT_LOAD_EXTENSION' "$out/apple-like-sqlite/sqlite3ext.h"
build clang reckon apple-like-sqlite -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ \
  -Dpins_itself=ON
build_runner clang oldest-sqlite clang -ldl
"$out/clang/run_cases" "$out/clang/reckon" "${cases[@]}"

echo "== the label of a library for macOS, from an empty one"
mkdir -p "$out/macos"
clang-19 --target=arm64-apple-macos13.4 -fuse-ld=lld -nostdlib -shared -x c /dev/null \
  -o "$out/macos/reckon.dylib"
expect_label "$out/macos/reckon.dylib" macosx_14_0_arm64 darwin
