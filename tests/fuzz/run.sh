#!/bin/sh
# Runs every fuzzer: run.sh BUILD_FOLDER SECONDS
# With 0 seconds each makes a fixed number of runs from a fixed seed. They all start from the
# strings in the SQL cases, and leave whatever fails in BUILD_FOLDER.
set -eu
build=$1
limit="-max_total_time=$2"
[ "$2" != 0 ] || limit="-seed=1 -runs=30000"

seeds=$build/seeds
rm -rf "$seeds" && mkdir -p "$seeds"
# Each string alone, and each with the one that follows it on its line.
cut -f 1 tests/cases/*.tsv | awk -v folder="$seeds" '
  function seed(text, file) {
    if (seen[text]++) return
    file = folder "/" ++count
    printf "%s", text > file
    close(file)
  }
  {
    for (previous = ""; match($0, /\047([^\047]|\047\047)*\047/); previous = text) {
      text = substr($0, RSTART + 1, RLENGTH - 2)
      $0 = substr($0, RSTART + RLENGTH)
      gsub(/\047\047/, "\047", text)
      seed(text)
      if (previous != "") seed(previous "\n" text)
    }
  }'

# The fuzzers of files start from the files of the import cases.
rm -rf "$seeds-csv" && mkdir "$seeds-csv"
sqlite3 -init /dev/null :memory: "SELECT count(writefile('$seeds-csv/' || id, char(10) || value))
  FROM (SELECT CAST(readfile(name) AS TEXT) AS cases FROM fsdir('tests/imports') WHERE name LIKE '%.json'),
  json_tree(cases) WHERE key = 'text'" >/dev/null

export build limit seeds
# shellcheck disable=SC2016 # the inner shell expands these
printf '%s\n' bank csv calendar date days format interval number pattern type zone | xargs -P "${JOBS:-1}" -n 1 sh -c '
  corpus=$build/corpus-$0
  case $0 in bank | csv) seeds=$seeds-csv ;; esac
  rm -rf "$corpus" && mkdir "$corpus"
  "$build/tests/fuzz_$0" $limit -max_len=4096 -timeout=10 -artifact_prefix="$build/$0-" \
    "$corpus" "$seeds" >"$build/$0.log" 2>&1 || { tail -n 40 "$build/$0.log"; exit 1; }
  echo "fuzz_$0: $(tail -n 1 "$build/$0.log")"'
