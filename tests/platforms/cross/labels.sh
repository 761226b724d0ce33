#!/bin/bash
# Checks what the packages say of the libraries in them: labels.sh DIST_ALL_FOLDER FOLDER
set -euo pipefail
top=$PWD
dist=$(realpath "$1")
rm -rf "$2" && mkdir -p "$2" && cd "$2"

expect() {
  [ "$2" = "$3" ] || { echo "$1: wanted '$3', but found '$2'"; exit 1; }
}

wheel_tags() { find "$1" -name '*.whl' | sed 's/.*-none-\(.*\)\.whl/\1/' | sort | xargs; }

# labels_of LIBRARY: its wheel's tags, and then the C libraries that npm would install it beside.
labels_of() {
  rm -rf packed
  python3 -B "$top/ext/packages/pack.py" packed "$1"
  tar -xzf packed/*.tgz -C packed
  echo "$(wheel_tags packed) $(node -p 'require("./packed/package/package.json").libc.join()')"
}

expect "the wheels" "$(wheel_tags "$dist")" "macosx_11_0_universal2 \
manylinux2014_aarch64.manylinux_2_17_aarch64 \
manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_2_x86_64 win_amd64"

# The one npm package installs anywhere, and gives each machine the file that is meant for it.
npm install --silent --prefix . --os darwin --cpu arm64 "$dist"/*.tgz
path_on() {
  node -p "Object.defineProperties(process, { platform: { value: '$1' }, arch: { value: '$2' } });
    try { require('sqlite-reckon').getLoadablePath() } catch (error) { error.message }"
}
cmp "$(path_on linux x64)" "$dist/linux-x86_64/reckon.so"
cmp "$(path_on linux arm64)" "$dist/linux-aarch64/reckon.so"
cmp "$(path_on win32 x64)" "$dist/windows-x86_64/reckon.dll"
cmp "$(path_on darwin x64)" "$dist/darwin-x86_64-aarch64/reckon.dylib"
cmp "$(path_on darwin arm64)" "$dist/darwin-x86_64-aarch64/reckon.dylib"
path_on win32 arm64 | grep -q 'has no library for win32-arm64'
test -e node_modules/sqlite-reckon/reckon.wasm

# Packed relocations need glibc 2.36, and crash musl 1.2.3.
echo 'int puts(const char*); const char* word = "x"; int sqlite3_reckon_init(void) { return puts(word); }' >one.c
cc -shared -fPIC one.c -o plain.so
cc -shared -fPIC one.c -Wl,-z,pack-relative-relocs -o packed.so
clang-19 -fuse-ld=lld -shared -fPIC one.c -Wl,--pack-dyn-relocs=relr -o undeclared.so
expect plain.so "$(labels_of plain.so)" \
  "manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_2_x86_64 glibc,musl"
for library in packed.so undeclared.so; do
  expect $library "$(labels_of $library)" "manylinux_2_36_x86_64 glibc"
  { "$top/tests/scripts/portable.sh" $library || true; } | grep -q '^loader features'
done
echo "every label is right"
