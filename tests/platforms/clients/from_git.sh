#!/bin/bash
# Has CMake and pip each build the latest commit from git, and runs one report through the result.
set -euo pipefail
# shellcheck source=tests/platforms/clients/common.sh
. tests/platforms/clients/common.sh
trap 'rm -rf "$work"' EXIT

build_client fetched "-DRECKON_GIT_URL=file://$top" "-DRECKON_GIT_TAG=$(git -C "$top" rev-parse HEAD)" \
  -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON
[ ! -e fetched/_deps/reckon-build/tests ]
expect_report "C, with FetchContent" fetched/report

/usr/bin/python3 -m venv venv
quietly venv/bin/pip install --no-index --no-cache-dir "git+file://$top#subdirectory=ext/packages"
expect_report "Python, installed from git" venv/bin/python "$clients/report.py"
