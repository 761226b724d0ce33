#!/bin/sh
# Builds a released commit from this repository's history: build_release.sh COMMIT FOLDER
set -eu
[ ! -e "$2/build/reckon.so" ] || exit 0
mkdir -p "$2"
git archive --output "$2/source.tar" "$1" ||
  { echo "this needs the history: run git fetch --unshallow" >&2; exit 1; }
tar -xf "$2/source.tar" -C "$2"
make -C "$2" >/dev/null
