#!/bin/bash
# Installs the npm package beside SQLite's own, and tests it in Chromium: run.sh DIST_FOLDER FOLDER
# It leaves a picture of the example page in FOLDER/example.png.
set -euo pipefail
top=$PWD
dist=$(realpath "$1")
mkdir -p "$2" && cd "$2"

rm -rf node_modules/sqlite-reckon package.json package-lock.json
npm install --silent --prefix . "$dist"/*.tgz @sqlite.org/sqlite-wasm@3.55.0-build1 \
  older-sqlite-wasm@npm:@sqlite.org/sqlite-wasm@3.46.1-build5 \
  oldest-sqlite-wasm@npm:@sqlite.org/sqlite-wasm@3.41.2 playwright-core@1.64.1 typescript@5.9.3
cp "$top"/tests/platforms/browser/*.mjs "$top"/{tests/support/cases.mjs,docs/browser.md,sql/bank.csv} .
cat "$top"/tests/cases/*.tsv >cases.tsv

# The example uses the package as a program would, so this checks the types that we ship.
cp node_modules/sqlite-reckon/example.mjs typed_use.mjs
npx tsc --strict --noEmit --checkJs --module node16 --target es2022 --skipLibCheck typed_use.mjs
node --test-reporter=spec browser_test.mjs
