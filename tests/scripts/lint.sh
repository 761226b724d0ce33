#!/bin/bash
# Runs every linter and type checker: lint.sh BUILD_FOLDER, which holds compile_commands.json
set -euo pipefail
build=$1
sources() { find ext tests -type f -regextype posix-extended -regex ".*\.($1)" | sort; }

sources 'c|cpp|h|hpp' | xargs clang-format --dry-run --Werror
sources py | xargs flake8 --max-line-length 100
mypy --strict --cache-dir "$build/mypy" ext/zone/generate.py ext/packages/{pack,target}.py \
  ext/packages/python/sqlite_reckon
sources sh | xargs shellcheck .ci/run

# Includes point one way: from a folder to those that stand after it here, and never between the
# date and decimal cores.
layers="sqlite functions typed read zone date decimal base"
above=reckon.h
for layer in $layers; do
  if [ "$layer" != sqlite ] && grep -rnE "#include [<\"]($above)" "ext/$layer"; then
    echo "an include points the wrong way"
    exit 1
  fi
  above="$above|$layer"
done
if grep -rn '#include "decimal/' ext/date; then exit 1; fi

npm install --silent --prefix "$build" eslint@9.39.1 @eslint/js@9.39.1 typescript@5.9.3 @types/node@20.19.0
cp tests/scripts/eslint.config.mjs "$build"
sources 'js|mjs' | xargs "$build/node_modules/.bin/eslint" --config "$build/eslint.config.mjs"
for file in ext/packages/npm/index.{js,d.ts}; do
  "$build/node_modules/.bin/tsc" --strict --noEmit --checkJs --module node16 --skipLibCheck \
    --types node --typeRoots "$build/node_modules/@types" "$file"
done

sources c | xargs -I{} clang-tidy --quiet {} -- -Iext/include 2>/dev/null
sources cpp | xargs -P "${JOBS:-1}" -n 1 clang-tidy --quiet -p "$build" 2>&1 |
  { grep -v 'warnings generated' || true; }
echo "lint: clean"
