#!/bin/sh
# Builds a released commit from this repository's history, and compares build/reckon with it:
# compare_with.sh COMMIT FOLDER CALLS_OF_EACH
set -eu
if [ ! -e "$2/build/reckon.so" ]; then
  mkdir -p "$2"
  git archive --output "$2/source.tar" "$1" ||
    { echo "this needs the history: run git fetch --unshallow" >&2; exit 1; }
  tar -xf "$2/source.tar" -C "$2"
  # These settings take the least time to build it and then make the calls.
  tests/scripts/quietly.sh make -C "$2" \
    CMAKE_FLAGS='-DCMAKE_CXX_FLAGS_RELEASE=-O1 -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=32'
fi
build/tests/compare_releases "$2/build/reckon" build/reckon "$3"
