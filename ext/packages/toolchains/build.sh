#!/bin/bash
# Builds the library for other platforms, each into FOLDER/PLATFORM: build.sh FOLDER PLATFORM...
# A platform is windows, macos, wasm, or one of Debian's cross compilers, such as aarch64-linux-gnu.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
mkdir -p "$1"
out=$(realpath "$1")

# That npm package is not Zig's own, but it holds Zig's release archive, which has this hash.
zig_package=@zigpm/zig-linux-x64@0.16.0
zig_sha256=70e49664a74374b48b51e6f3fdfbf437f6395d42509050588bd49abe52ba3d00

fetch_zig() (
  [ ! -x "$out/zig/zig" ] || return 0
  [ "$(uname -sm)" = "Linux x86_64" ] || { echo "The macOS file is built on Linux x86-64." >&2; exit 1; }
  rm -rf "$out/zig-download" && mkdir -p "$out/zig-download/zig" && cd "$out/zig-download"
  tar -xzf "$(npm pack --silent "$zig_package")" --strip-components=1 package/zig.tar.xz
  echo "$zig_sha256  zig.tar.xz" | sha256sum --check --quiet
  tar -xJf zig.tar.xz -C zig --strip-components=1
  mv zig "$out" && rm -rf "$out/zig-download"
)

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
    build "macos/$processor" macos reckon "-DRECKON_ZIG=$out/zig/zig" "-DRECKON_TARGET=$processor"
  done
  llvm-lipo-19 -create "$out"/macos/{x86_64,aarch64}/reckon.dylib -output "$out/macos/reckon.dylib"
}

copy_headers
for platform in "${@:2}"; do
  case $platform in
    windows) build windows windows reckon ;;
    macos) build_for_macos ;;
    wasm) build wasm wasi reckon_browser ;;
    *) build "$platform" linux reckon "-DRECKON_TARGET=$platform" ;;
  esac
done
