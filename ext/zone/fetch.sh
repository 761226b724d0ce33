#!/bin/sh
# Fills a folder with tzdata.zi and its compiled zones, from Debian's newest tzdata: fetch.sh FOLDER
# The installed package may be older, so this unpacks another, and keeps its own package lists.
set -eu
rm -rf "$1" && mkdir -p "$1/apt/lists/partial"
cd "$1"
set -- -qq -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" \
  -o "APT::Sandbox::User=$(id -un)" -o APT::Update::Error-Mode=any
apt-get "$@" update
(cd apt && apt-get "$@" download tzdata && dpkg-deb --extract tzdata_*.deb package)
cp apt/package/usr/share/zoneinfo/tzdata.zi .
rm -rf apt
# Not slim, which Debian 12's zic gets wrong for Gaza and Hebron in 2073 to 2086.
PATH=$PATH:/usr/sbin zic -b fat -d . tzdata.zi
