#!/bin/sh
# Checks that an ELF library will load on any glibc of 2.17 or later: portable.sh reckon.so
set -eu

expect() {
  [ "$2" = "$3" ] || { echo "$1: wanted '$3', but found '$2'"; exit 1; }
}

symbols=$(readelf --dyn-syms --wide "$1")
needed=$(readelf --dynamic "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p')
imported=$(echo "$symbols" | awk '$7 == "UND" && $5 == "GLOBAL" { print $8 }')
newest=$(echo "$imported" | sed -n 's/.*@GLIBC_//p' | sort -V | tail -n 1)

expect "loader features" "$(readelf --dynamic --version-info "$1" | grep -oE 'GLIBC_ABI_\w+|RELR' || true)" ""
expect "libraries" "$(echo "$needed" | grep -vx libm.so.6)" libc.so.6
expect "exports" "$(echo "$symbols" | awk '$5 ~ /GLOBAL|WEAK|UNIQUE/ && $7 != "UND" { print $8 }')" \
  sqlite3_reckon_init
expect "imports from elsewhere" "$(echo "$imported" | grep -v @GLIBC_ || true)" ""
expect "newest glibc" "$(printf '%s\n2.17\n' "$newest" | sort -V | tail -n 1)" 2.17
expect "heap functions" "$(echo "$imported" | grep -E 'alloc|memalign' || true)" ""
echo "$1 needs glibc $newest, and exports only its entry point"
