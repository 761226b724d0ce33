#!/bin/sh
# Checks for the named tools and libraries: need.sh compiler cmake sqlite-headers ...
# On Debian and Ubuntu it installs those that are missing, saying so first. Elsewhere, or with
# NO_INSTALL=1, it lists them and fails.
set -eu

have() { command -v "$1" >/dev/null 2>&1; }

# shellcheck disable=SC2086 # CPPFLAGS may hold several words
have_header() {
  echo "#include <$1>" | ${CXX:-c++} -std=c++20 ${CPPFLAGS:-} -E -x c++ - >/dev/null 2>&1
}

have_postgres() {
  for server in /usr/lib/postgresql/*/bin/initdb; do
    [ -x "$server" ] && return
  done
  have initdb
}

have_clang_runtime() {
  have clang++ && ls "$(clang++ -print-resource-dir)"/lib/*/libclang_rt.fuzzer* >/dev/null 2>&1
}

unless_installed() {
  for package in "$@"; do
    dpkg --status "$package" 2>/dev/null | grep -q '^Status: install ok installed' || echo "$package"
  done
}

# Prints the Debian packages that supply a need, unless it is already met.
lacking() {
  case $1 in
    compiler) have "${CXX:-c++}" || echo g++ ;;
    sqlite-headers) have_header sqlite3ext.h || echo libsqlite3-dev ;;
    gtest) have_header gtest/gtest.h || echo libgtest-dev ;;
    locales) [ "$(uname)" != Linux ] || ! have localedef || [ -e /usr/share/i18n/locales/de_DE ] || echo locales ;;
    sanitizers) have_clang_runtime || echo clang libclang-rt-dev ;;
    tzdata) [ -e /usr/share/zoneinfo/tzdata.zi ] || echo tzdata ;;
    postgres) have_postgres || echo postgresql ;;
    mariadb) unless_installed mariadb-server mariadb-client ;;
    venv) /usr/bin/python3 -c 'import ensurepip' 2>/dev/null || echo python3-venv ;;
    dpkg-dev) have dpkg-shlibdeps && have file || echo dpkg-dev file ;;
    aarch64) have aarch64-linux-gnu-g++ || echo g++-aarch64-linux-gnu ;;
    qemu) have qemu-aarch64 || echo qemu-user ;;
    mingw) have x86_64-w64-mingw32-g++-posix || echo g++-mingw-w64-x86-64-posix ;;
    wine) have wine || echo wine wine64 ;;
    musl) have musl-gcc || echo musl-tools ;;
    wasi) unless_installed clang-19 lld-19 wasi-libc libc++-19-dev-wasm32 libc++abi-19-dev-wasm32 \
      libclang-rt-19-dev-wasm32 ;;
    llvm) have llvm-lipo-19 || echo llvm-19 ;;
    python-hosts) unless_installed python3-apsw python3-django python3-sqlalchemy \
      python3-pandas python3-matplotlib ;;
    babel) unless_installed python3-babel ;;
    ruby) unless_installed ruby ruby-sqlite3 ruby-activerecord ;;
    php) unless_installed php-cli php-sqlite3 ;;
    java) have javac || echo default-jdk-headless; unless_installed libxerial-sqlite-jdbc-java ;;
    go) unless_installed golang-go golang-github-mattn-go-sqlite3-dev ;;
    dqlite) have dqlite-demo || echo go-dqlite ;;
    *) have "$1" || echo "$1" ;; # a command, in the package of its name
  esac
}

packages=$(for need in "$@"; do lacking "$need"; done | xargs)
[ -n "$packages" ] || exit 0

if [ "${NO_INSTALL:-0}" != 0 ] || [ ! -e /etc/debian_version ] || ! have apt-get; then
  echo "Please install these, which go by their Debian names here: $packages" >&2
  exit 1
fi

sudo=
if [ "$(id -u)" != 0 ]; then
  have sudo || { echo "Please run as root: apt-get install $packages" >&2; exit 1; }
  sudo=sudo
fi
echo "Installing with ${sudo:+sudo }apt-get: $packages (NO_INSTALL=1 only lists them)"
quietly=$(dirname "$0")/quietly.sh
$sudo "$quietly" apt-get update
# shellcheck disable=SC2086 # one word for each package
$sudo "$quietly" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $packages
