#!/usr/bin/env bash
# Installs the versions of Node that the field tests run, from conda-forge, into .shells/node. Needs micromamba.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v micromamba >/dev/null; then
  echo 'micromamba is not on PATH. It is needed to install builds of Node from conda-forge.' >&2
  exit 1
fi

folder=$PWD/.shells/node

install_node() {
  local name=$1 version=$2 platform=${3:-linux-64}
  # The stamp is written last, so an interrupted run or another version starts again.
  local stamp=$folder/$name/installed
  if [[ -f $stamp && $(<"$stamp") == "$version" ]]; then return; fi
  rm -rf "${folder:?}/$name"
  micromamba create --yes --quiet --root-prefix "$folder/downloads" --prefix "$folder/$name" \
    --platform "$platform" --override-channels --channel conda-forge "nodejs=$version"
  echo "$version" >"$stamp"
}

install_node 12 12.22.6
install_node 18 18.20.5
# This version can confine a program, but does not have process.getBuiltinModule yet.
install_node 20.12 20.12.2
install_node 20.19 20.19.6
install_node 22.3 22.3.0
install_node 26 26.10.0
install_node windows 20.20.0 win-64
rm -rf "$folder/downloads"
