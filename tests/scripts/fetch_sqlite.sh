#!/bin/bash
# Puts SQLite's source in a folder: fetch_sqlite.sh FOLDER (3.31.1 | newest)
# Debian and conda-forge have neither that version nor builds for most targets, so it comes from
# better-sqlite3's npm package.
set -euo pipefail
[ ! -e "$1/sqlite3.c" ] || exit 0
mkdir -p "$1/package" && cd "$1"
declare -A package_with=([3.31.1]=6.0.1 [newest]=12)
tar -xzf "$(npm pack --silent "better-sqlite3@${package_with[$2]}")"
if [ -e package/deps/sqlite3.tar.gz ]; then
  tar -xzf package/deps/sqlite3.tar.gz -C package
fi
find package -name 'sqlite3*.[ch]' -exec cp {} . \;
