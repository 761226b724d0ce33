#!/bin/bash
# Runs clang-tidy on a file, or on all under a folder: tidy.sh BUILD_FOLDER FILE_OR_FOLDER
set -euo pipefail
build=$1
part=$2
mapfile -t files < <(find "$part" -name '*.cpp' | sort)
tidy() { clang-tidy --quiet "$@" 2>&1 | { grep -v 'warnings generated' || true; }; }

# Most of its time goes on the standard headers, so it first reads a folder as one text. Only if
# that is not clean does it take the files one by one, which gives each finding its true place.
if [ -d "$part" ]; then
  joined=$build/joined/$part.cpp
  mkdir -p "$(dirname "$joined")"
  [ ! -e "${part%/*}/.clang-tidy" ] || cp "${part%/*}/.clang-tidy" "$(dirname "$joined")"
  # After a macro's line, clang-tidy does not count an include as a duplicate.
  awk 'FNR == 1 { print "#undef NEXT_FILE" } 1' "${files[@]}" >"$joined"
  flags=(-std=c++20 -DNDEBUG "-I$PWD"/{ext,ext/include,tests} -DRECKON_{LIBRARY,SOURCE_DIR}'=""')
  if tidy "$joined" -- "${flags[@]}" >"$joined.log"; then exit 0; fi
  echo "$part is not clean as one text, as $joined.log shows, so each file is checked alone"
fi
tidy -p "$build" "${files[@]}"
