name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12 # whose linters the code is laid out for
    steps:
      - run: apt-get update && apt-get install -y bzip2 git make
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The latest release is built from the history.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
      - run: git config --global --add safe.directory '*' && .ci/run

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v7
      - run: brew install googletest hledger sqlite
      - name: make test, with Homebrew's SQLite, since Apple's cannot load extensions
        run: |
          brew=$(brew --prefix)
          sqlite=$(brew --prefix sqlite)
          export PATH="$sqlite/bin:$PATH" CPPFLAGS="-I$brew/include"
          make test CMAKE_FLAGS="-DCMAKE_PREFIX_PATH=$sqlite"
