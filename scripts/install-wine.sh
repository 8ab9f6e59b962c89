#!/usr/bin/env bash
# Makes the Windows that test/field/windows runs on, on Debian or Ubuntu: a Wine prefix in .shells/wine, with the
# Windows builds of Node, npm and PowerShell. Needs micromamba, and the .NET SDK to download from NuGet.
set -euo pipefail
cd "$(dirname "$0")/.."

pwsh_version=7.6.10
# On later patches of .NET 10, Wine 8 matches no file for `name.*`, and PowerShell finds no command.
dotnet_version=10.0.0
user='Zoë Smith'

install_wine() {
  # The preloader reserves the addresses that Windows programs need. Without it, Linux now and then puts the heap there,
  # and that program ends at once and in silence.
  local packages=(wine wine64 wine64-preloader)
  if dpkg -s "${packages[@]}" &>/dev/null; then return; fi
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${packages[@]}"
}

download_powershell() {
  cat >downloads.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageDownload Include="PowerShell" Version="[$pwsh_version]" />
    <PackageDownload Include="Microsoft.NETCore.App.Runtime.win-x64" Version="[$dotnet_version]" />
    <PackageDownload Include="Microsoft.WindowsDesktop.App.Runtime.win-x64" Version="[$dotnet_version]" />
  </ItemGroup>
</Project>
XML
  DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1 \
    dotnet restore downloads.csproj --packages nuget --disable-build-servers --verbosity quiet
}

# A subshell, since dotnet needs the real home folder.
make_prefix() (
  export WINEPREFIX=$1 HOME=$PWD USER=$user LC_ALL=C.UTF-8 WINEDEBUG=-all
  # Keeps Wine from fetching Mono and Gecko, and from touching the desktop.
  export WINEDLLOVERRIDES='appwiz.cpl,mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
  unset DISPLAY WAYLAND_DISPLAY
  wine wineboot --init
  wine winecfg -v win10
  # The registry is saved when the server ends.
  wineserver --wait
  # Wine's stand-in for Windows PowerShell answers nothing.
  rm "$WINEPREFIX/drive_c/windows/system32/WindowsPowerShell/v1.0/powershell.exe"
  # Wine links drive Z: to /, where a tool that walks this checkout would follow. Each test run makes its own drives.
  find "$WINEPREFIX" -type l -delete
)

add_node() {
  local folder=$1/nodejs
  mkdir -p "$folder/node_modules"
  cp "$windows_node/node.exe" "$folder"
  cp -r "$windows_node/node_modules/npm" "$folder/node_modules"
}

add_powershell() {
  local framework runtime folder
  for framework in Microsoft.NETCore.App Microsoft.WindowsDesktop.App; do
    runtime=nuget/${framework,,}.runtime.win-x64/$dotnet_version/runtimes/win-x64
    folder=$1/dotnet/shared/$framework/$dotnet_version
    mkdir -p "$folder"
    find "$runtime/native" "$runtime/lib/net10.0" -maxdepth 1 -type f -exec mv -t "$folder" {} +
  done
  install -D -t "$1/dotnet/host/fxr/$dotnet_version" "$1/dotnet/shared/Microsoft.NETCore.App/$dotnet_version/hostfxr.dll"
  mkdir -p "$1/PowerShell"
  mv "nuget/powershell/$pwsh_version/tools/net10.0/any/win" "$1/PowerShell/7"
}

install_wine
scripts/install-nodes.sh
windows_node=$(realpath .shells)/node/windows
target=$(realpath .shells)/wine
# The stamp is written last, so an interrupted run, another Wine or Node, or a changed script starts again.
stamp="$(dpkg-query --show wine64) $(<"$windows_node/installed") $(cksum <scripts/install-wine.sh)"
if [[ -f $target/installed && $(<"$target/installed") == "$stamp" ]]; then exit; fi

rm -rf "$target"
mkdir -p "$target/downloads"
cd "$target/downloads"
download_powershell
make_prefix "$target/prefix" </dev/null &>wine.log || { cat wine.log >&2 && exit 1; }
add_node "$target/prefix/drive_c/Program Files"
add_powershell "$target/prefix/drive_c/Program Files"
cd "$target"
rm -r downloads
echo "$stamp" >installed
