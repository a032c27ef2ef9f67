#!/usr/bin/env bash
# Clones the last commit into a path with spaces, installs the tool as the README says, and uses it in an empty folder.
set -euo pipefail

repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone --quiet "file://$repository" "$work/a clone"
cd "$work/a clone"
dotnet pack -c Release -o out/packages -p:ToolPlatforms=current

# A global tool goes into the home folder, so this command gets one of its own.
mkdir "$work/home"
HOME=$work/home DOTNET_CLI_HOME=$work/home \
  DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=false DOTNET_GENERATE_ASPNET_CERTIFICATE=false \
  dotnet tool install --global ReproduceSNE --source out/packages
PATH=$work/home/.dotnet/tools:$PATH
test -d "$work"/home/.dotnet/tools/.store/reproducesne/*/reproducesne.linux-*

cd "$work"
mv "a clone/out/packages" packages
rm -rf "$work/a clone"
ls "$work"/packages/ReproduceSNE.{Core,Formats,Platform,Proofs,Experiments,Analysis}.*.nupkg >/dev/null

# The portable package has the native code of six platforms.
for package in "$work"/packages/ReproduceSNE.{any,linux-*}.[0-9]*.nupkg; do
  size=$(wc -c <"$package")
  echo "$(basename "$package") has $size bytes."
  [[ $package == *.any.* ]] && limit=60000000 || limit=40000000
  ((size < limit))
done

mkdir "$work/empty folder"
cd "$work/empty folder"
sne run paper --dry-run | grep '^2460 runs'
sne init study
cd study
sne run manifest.yaml
test -s results/my-study/figures/convergence-minimum-effort-10.png
sne solve game.yaml | grep '(5, 5, 5, 5)'

sne init ../python-study --python
cd ../python-study
sne run manifest.yaml --set seeds=1..2 --no-report

# A program of the user's, built on the libraries' packages. NuGet would keep an earlier build of the same version.
sne init ../library --example library
cd ../library
rm -rf "${NUGET_PACKAGES:-$HOME/.nuget/packages}"/reproducesne.*
dotnet run "-p:RestoreAdditionalProjectSources=$work/packages" | tee said
grep -q '^Proved: (10, 10, 10)' said
grep -q '^6 players: npa-crde' said
