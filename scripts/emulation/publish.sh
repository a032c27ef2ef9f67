#!/usr/bin/env bash
# Puts into a folder what check.sh runs: sne for each emulator, a study with its plug-in, and StandIn.
# It needs `make build`.
set -euo pipefail

mkdir -p "$1"
builds=$(realpath "$1")
cd "$(dirname "$0")/../.."

for platform in win-x64 linux-arm64; do
  dotnet publish src/ReproduceSNE.Cli -c Release -r $platform --self-contained -p:PublishReadyToRun=true \
    -o "$builds/$platform" --nologo -v quiet
done
dotnet publish scripts/emulation/StandIn -c Release -o "$builds/stand-in" --nologo -v quiet

# There is no Windows SDK here. StandIn brings a C# compiler, and takes the place of dotnet.exe.
cp "$builds/stand-in/StandIn.exe" "$builds/stand-in/dotnet.exe"

out/sne init "$builds/study" --project >/dev/null
dotnet build "$builds/study" --nologo -v quiet >/dev/null

# .NET hashes with OpenSSL, which Debian has no cross package of. This leaves the system's own package lists alone.
mkdir -p "$builds/openssl/lists/partial"
cd "$builds/openssl"
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64)
apt+=(-o Dir::State::Lists="$PWD/lists" -o Dir::State::Status=/dev/null -o Dir::Cache="$PWD")
"${apt[@]}" update
"${apt[@]}" download libssl3
dpkg-deb --extract libssl3_*.deb .
cp usr/lib/aarch64-linux-gnu/lib{ssl,crypto}.so.3 "$builds/linux-arm64"

# The kernel cannot start Arm code, so sne's workers need the emulator too.
mv "$builds/linux-arm64/sne" "$builds/linux-arm64/sne-arm64"
cat >"$builds/linux-arm64/sne" <<'END'
#!/bin/sh
exec qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH="${0%/*}" "$0-arm64" "$@"
END
chmod +x "$builds/linux-arm64/sne"
