# shellcheck shell=bash
# What run.sh and from_git.sh share. It moves from the top of the checkout to a folder outside it.
top=$PWD
clients=$top/tests/platforms/clients
query=$(cat "$clients/report.sql")
work=$(mktemp -d)
cd "$work" || exit

# expect_report NAME COMMAND...: the command is given the query as its last argument.
expect_report() {
  local answer
  answer=$("${@:2}" "$query" | tr -d '\r')
  [ "$answer" = "FY2023-Q4 0.30; FY2024-Q1 0.00; FY2024-Q2 5.00" ] || { echo "$1: $answer"; exit 1; }
  echo "ok: $1"
}

quietly() { "$top/tests/scripts/quietly.sh" "$@"; }

build_client() {
  quietly cmake -S "$clients" -B "$1" "${@:2}"
  quietly cmake --build "$1"
}
