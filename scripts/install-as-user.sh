#!/usr/bin/env bash
# Installs the committed HEAD with npm, as users do: from a git URL into FOLDER/git, and from the packed tarball into
# FOLDER/tarball. With ENUMKIT_INSTALLS=FOLDER, the package tests then check both.
set -euo pipefail
[ $# -eq 1 ] || { echo "usage: $0 FOLDER" >&2; exit 2; }
checkout=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mkdir -p "$1" && cd "$1" && pwd)

install_into() {
  mkdir -p "$folder/$1"
  echo '{ "private": true }' >"$folder/$1/package.json"
  (cd "$folder/$1" && npm install --no-audit --no-fund "$2")
}

install_into git "git+file://$checkout#$(git -C "$checkout" rev-parse HEAD)"
tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$folder" | tail -n 1)
install_into tarball "$folder/$tarball"
