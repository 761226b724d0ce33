#!/bin/bash
# Lists the C++ files for which the linter could say something new since a commit, because they or
# their headers have changed: affected.sh BUILD_FOLDER COMMIT
# It lists them all if the linter's settings have changed, or if there is no such commit.
set -euo pipefail
all=$(find ext tests -name '*.cpp' | sort)
if ! git diff --quiet "$2" -- '*.clang-tidy' 2>/dev/null; then
  echo "$all"
  exit
fi
changed=$(git diff --name-only "$2" && git ls-files --others --exclude-standard)

# The scanner prints a rule of make for each file: its object, the file, and all that it includes.
# A file that it does not name is listed too.
clang-scan-deps-22 -compilation-database "$1/compile_commands.json" |
  all=$all changed=$changed awk -v top="$PWD/" '
    BEGIN { for (n = split(ENVIRON["changed"], paths, "\n"); n > 0; --n) is_changed[top paths[n]] = 1 }
    {
      for (i = 1; i <= NF; ++i) {
        if ($i ~ /\.cpp$/) is_clean[source = $i] = 1
        if ($i in is_changed) is_clean[source] = 0
      }
    }
    END { for (n = split(ENVIRON["all"], paths, "\n"); n > 0; --n) if (!is_clean[top paths[n]]) print paths[n] }'
