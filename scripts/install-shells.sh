#!/usr/bin/env bash
# Installs the shells and linters that the tests use, on Debian or Ubuntu.
# PowerShell (which needs the .NET SDK) and Nushell go into .shells/ in this checkout.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(zsh fish elvish bash-completion shellcheck mandoc git less)
if ! dpkg -s "${packages[@]}" &>/dev/null; then
  as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}"
fi

mkdir -p .shells/bin
if [[ ! -x .shells/bin/pwsh ]] && ! command -v pwsh >/dev/null; then
  DOTNET_NOLOGO=1 dotnet tool install --tool-path .shells/bin PowerShell --version 7.6.10
fi
if [[ ! -x .shells/bin/nu ]] && ! command -v nu >/dev/null; then
  npm install --prefix .shells/nushell --no-save --ignore-scripts --loglevel=error nushell@0.115.1
  install -m 755 .shells/nushell/node_modules/@nushell/*/bin/nu .shells/bin/nu
  rm -r .shells/nushell
fi
