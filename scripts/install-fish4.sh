#!/usr/bin/env bash
# Installs fish 4 from conda-forge into .shells/fish4, for the tests that run with FISH=4. Needs micromamba.
set -euo pipefail
cd "$(dirname "$0")/.."

version=4.6.0
folder=$PWD/.shells/fish4
if [[ $("$folder/bin/fish" --version 2>/dev/null) == *" $version" ]]; then exit; fi

if ! command -v micromamba >/dev/null; then
  echo 'micromamba is not on PATH. It is needed to install fish 4 from conda-forge.' >&2
  exit 1
fi

rm -rf "$folder"
micromamba create --yes --quiet --root-prefix "$folder/downloads" --prefix "$folder/prefix" \
  --override-channels --channel conda-forge "fish=$version"
rm -rf "$folder/downloads"
# Only fish goes on the tests' PATH, and none of the programs that it depends on.
mkdir "$folder/bin"
ln -s ../prefix/bin/fish "$folder/bin/fish"
