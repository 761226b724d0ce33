#!/bin/bash
# Builds the library for other platforms, each into FOLDER/PLATFORM: build.sh FOLDER PLATFORM...
# A platform is windows, macos, wasm, wasi, or one of Debian's cross compilers, such as aarch64-linux-gnu.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
mkdir -p "$1"
out=$(realpath "$1")

# Only macOS is built with Zig, because GCC's code is quicker.
# Debian 12 has no Zig, so this is conda-forge's. micromamba takes no package with another hash.
zig_package=zig_impl_linux-64=0.15.2
zig_sha256=4c0f1c18284dff9edd9216bff4bc6f88679d8657f4244d6cd8ea597452172d82
zig=$out/zig/bin/x86_64-conda-linux-gnu-zig

fail() { echo "$1" >&2; exit 1; }

fetch_zig() {
  [ ! -x "$zig" ] || return 0
  [ "$(uname -sm)" = "Linux x86_64" ] || fail "The macOS file is built on Linux x86-64."
  command -v micromamba >/dev/null || fail "Please install micromamba, which fetches Zig for the macOS file."
  rm -rf "$out/zig"
  micromamba create --yes --root-prefix "$out/mamba" --prefix "$out/zig" \
    --override-channels --channel conda-forge "${zig_package}[sha256=$zig_sha256]" >/dev/null
}

# A cross compiler must see SQLite's two headers, and none of this machine's others.
copy_headers() {
  local header
  header=$(echo '#include <sqlite3ext.h>' | c++ -M -x c++ - | grep -o '[^ ]*/sqlite3ext\.h')
  mkdir -p "$out/include"
  cp -p "$header" "$(dirname "$header")/sqlite3.h" "$out/include"
}

# build NAME TOOLCHAIN TARGET CMAKE_OPTION...
build() {
  echo "Building for $1"
  # shellcheck disable=SC2086 # CMAKE_FLAGS may hold several words
  cmake -S "$here/../../.." -B "$out/$1" --log-level=WARNING --toolchain "$here/$2.cmake" \
    "-DSQLite3_INCLUDE_DIR=$out/include" -DCMAKE_DISABLE_FIND_PACKAGE_SQLite3=ON \
    ${CMAKE_FLAGS:-} "${@:4}" >/dev/null
  cmake --build "$out/$1" --parallel "${JOBS:-1}" --target "$3" >/dev/null
}

build_for_macos() {
  fetch_zig
  export ZIG_GLOBAL_CACHE_DIR=$out/zig-cache ZIG_LOCAL_CACHE_DIR=$out/zig-cache
  for processor in x86_64 aarch64; do
    build "macos/$processor" macos reckon "-DRECKON_ZIG=$zig" "-DRECKON_TARGET=$processor"
  done
  llvm-lipo-19 -create "$out"/macos/{x86_64,aarch64}/reckon.dylib -output "$out/macos/reckon.dylib"
}

copy_headers
for platform in "${@:2}"; do
  case $platform in
    windows) build windows windows reckon ;;
    macos) build_for_macos ;;
    # Optimising it as a whole makes it smaller, but would tie a static library to one linker.
    wasm) build wasm wasi reckon_browser -DCMAKE_CXX_FLAGS=-flto ;;
    wasi) build wasi wasi reckon_static ;;
    *) build "$platform" linux reckon "-DRECKON_TARGET=$platform" ;;
  esac
done
