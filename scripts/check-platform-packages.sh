#!/usr/bin/env bash
# Packs the tool for the platforms of a release, and checks that each package has the native code of its platform.
set -euo pipefail

cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# How file(1) describes the native code of each platform.
declare -A formats=(
  [linux-x64]='ELF 64-bit.*x86-64'
  [linux-arm64]='ELF 64-bit.*aarch64'
  [linux-musl-x64]='ELF 64-bit.*x86-64'
  [osx-arm64]='Mach-O.*arm64'
  [osx-x64]='Mach-O.*x86_64'
  [win-x64]='PE32\+.*x86-64'
  [win-arm64]='PE32\+.*(Aarch64|ARM64)'
)
released=(linux-x64 linux-arm64 osx-arm64 win-x64)

# require PLATFORM FILE...
require() {
  for path in "${@:2}"; do
    [[ $(file --brief "$path") =~ ${formats[$1]} ]] || { echo "$path is missing, or is not for $1." >&2; return 1; }
  done
}

unpack() {
  unzip -q out/packages/ReproduceSNE."$1".[0-9]*.nupkg -d "$work/$1"
  diff /dev/null <(find "$work/$1" -name '*.pdb')
}

rm -rf out/packages
make --no-print-directory pack PLATFORMS="${released[*]}"
unzip -p out/packages/ReproduceSNE.[0-9]*.nupkg '*/DotnetToolSettings.xml' >"$work/settings"

for platform in "${released[@]}"; do
  grep -q "Id=\"ReproduceSNE.$platform\"" "$work/settings"
  unpack "$platform"
  tool=$work/$platform/tools/net10.0/$platform
  [[ $platform == win-* ]] && program=sne.exe || program=sne
  require "$platform" "$tool/$program" "$tool"/lib{SkiaSharp,HarfBuzzSharp}.*
done

# The portable package serves all other platforms.
unpack any
for platform in "${!formats[@]}"; do
  native=$work/any/tools/net10.0/any/runtimes/${platform/osx-*/osx}/native
  require "$platform" "$native"/lib{SkiaSharp,HarfBuzzSharp}.*
done
du --si out/packages/ReproduceSNE.{any,linux-*,osx-*,win-*}.[0-9]*.nupkg
