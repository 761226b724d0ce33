#!/bin/bash
# Installs each package outside the checkout, and runs one report through it: run.sh DIST_FOLDER
set -euo pipefail
dist=$(realpath "$1")
# shellcheck source=tests/platforms/clients/common.sh
. tests/platforms/clients/common.sh
installed_deb=

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

clean_up() {
  wait
  [ -z "$installed_deb" ] || as_root dpkg --purge sqlite-reckon >/dev/null
  rm -rf "$work"
}
trap clean_up EXIT

# This compiles SQLite, so it runs beside the rest. Optimising it would take longer than its use.
mkdir node
(cd node && quietly npm init --yes && CFLAGS=-O0 CXXFLAGS=-O0 quietly npm install better-sqlite3@12 "$dist"/*.tgz) &
npm_install=$!

mkdir unpacked deb
tar -xzf "$dist"/*.tar.gz -C unpacked --strip-components=1
dpkg-deb --extract "$dist"/*.deb deb
quietly cmake --install "$dist/.." --prefix "$work/installed"
listing() { (cd "$1" && find . -type f | sort); }
diff <(listing installed) <(listing unpacked)
diff <(listing installed) <(listing deb/usr)

version=$(sqlite3 :memory: ".load unpacked/lib/reckon" "SELECT reckon_version()")
[ "$(find "$dist" -name "*[-_]${version}[-_.]*" | wc -l)" = 4 ]
export PKG_CONFIG_PATH=$work/unpacked/lib/pkgconfig
pkg-config --exact-version="$version" reckon
expect_report "the shell, from the .tar.gz" sqlite3 :memory: ".load unpacked/lib/reckon"

if [ "${NO_INSTALL:-0}" != 0 ] || dpkg --status sqlite-reckon >/dev/null 2>&1; then
  echo "skipped: installing the .deb, as NO_INSTALL is set or a copy is installed already"
else
  echo "Installing the .deb as root, to remove it again"
  installed_deb=yes
  as_root "$top/tests/scripts/quietly.sh" dpkg --install "$dist"/*.deb
  expect_report "the shell, from the .deb" sqlite3 :memory: ".load reckon"
  [ "$(sqlite3 :memory: ".load reckon" "SELECT import_csv('bank', readfile('$top/sql/bank.csv'))" \
    ".read $clients/statement.sql" | tail -n 1)" = "5350.1 6995.5" ]
fi

# No C++ runtime is named here, so linking shows that none is needed.
if pkg-config --libs reckon | grep -F c++; then exit 1; fi
# shellcheck disable=SC2046 # one word for each flag
cc -Wall -Wextra -Werror "$clients/report.c" -o by-pkg-config $(pkg-config --cflags --libs reckon)
expect_report "C, with pkg-config" ./by-pkg-config
build_client found "-DCMAKE_PREFIX_PATH=$work/unpacked"
expect_report "C, with find_package" found/report

# The distribution's Python, since others are often built without extensions.
/usr/bin/python3 -m venv venv
quietly venv/bin/pip install --no-index "$dist"/*.whl
expect_report "Python" venv/bin/python "$clients/report.py"
loadable=$(venv/bin/python -c 'import sqlite_reckon; print(sqlite_reckon.loadable_path())')
expect_report "sqlite-utils" sqlite-utils memory --raw --load-extension "$loadable"

wait "$npm_install"
cp "$clients/report.mjs" "$top/tests/support/cases.mjs" node
expect_report "better-sqlite3" node node/report.mjs "$top/tests/cases"
