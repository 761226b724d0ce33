#!/bin/bash
# Runs every linter and type checker: lint.sh BUILD_FOLDER
# The folder holds compile_commands.json.
set -euo pipefail
build=$1
sources() { find ext tests -type f -regextype posix-extended -regex ".*\.($1)" | sort; }

sources 'c|cpp|h|hpp' | xargs clang-format --dry-run --Werror
sources py | xargs flake8 --max-line-length 100
mypy --strict --cache-dir "$build/mypy" ext/zone/generate.py ext/packages/*.py \
  ext/packages/python/sqlite_reckon
sources sh | xargs shellcheck .ci/run

# Includes point one way: from a folder to those that stand after it here, and never between the
# date and decimal cores, or between ledger and typed.
layers="sqlite functions import ledger typed value read zone date decimal base"
above=reckon.h
for layer in $layers; do
  if [ "$layer" != sqlite ] && grep -rnE "#include [<\"]($above)" "ext/$layer"; then
    echo "an include points the wrong way"
    exit 1
  fi
  above="$above|$layer"
done
if grep -rn '#include "decimal/' ext/date || grep -rn '#include "typed/' ext/ledger; then exit 1; fi
if find ext -type f -printf '%h\n' | sort | uniq -c | awk '$1 > 26' | grep .; then
  echo "a folder holds over 26 files"
  exit 1
fi

npm install --silent --prefix "$build" eslint@9.39.1 @eslint/js@9.39.1 typescript@5.9.3 @types/node@22.19.0 \
  globals@16.5.0 @sqlite.org/sqlite-wasm@3.55.0-build1
cp tests/scripts/eslint.config.mjs "$build"
sources 'js|mjs' | xargs "$build/node_modules/.bin/eslint" --config "$build/eslint.config.mjs"
# Beside the types that they import. A declaration hides the script of its name, so they go apart.
rm -rf "$build/package" && mkdir "$build/package"
(
  cp ext/packages/npm/* ext/packages/browser/* "$build/package"
  cd "$build/package"
  echo '{ "name": "sqlite-reckon", "exports": { "./browser": "./browser.mjs" } }' >package.json
  check=(../node_modules/.bin/tsc --strict --noEmit --checkJs --module node16 --target es2022 --skipLibCheck --types node)
  "${check[@]}" index.js browser.mjs
  "${check[@]}" index.d.ts browser.d.mts example.mjs
)

# Unlike earlier versions, this one spends no time on the standard headers.
tidy=(clang-tidy-22 --quiet)
# Assembly calls the functions of darwin_stubs.c, so no header declares them.
sources c | xargs -I{} "${tidy[@]}" --checks=-misc-use-internal-linkage {} -- -Iext/include 2>/dev/null
sources cpp | xargs -P "${JOBS:-1}" -n 4 "${tidy[@]}" -p "$build" 2>/dev/null
echo "lint: clean"
