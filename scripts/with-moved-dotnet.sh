#!/usr/bin/env bash
# Runs a command with .NET installed as Homebrew does it: out of its usual place, and with DOTNET_ROOT set only by a
# wrapper named dotnet. The command sees this in a mount namespace of its own, so it needs root.
# SNE_TEST_DOTNET_ROOT tells it where .NET is.
set -euo pipefail

if [[ $1 != --inside ]]; then
  prefix=$(mktemp -d)
  trap 'rmdir "$prefix"' EXIT
  unshare --mount "$0" --inside "$prefix" "$@"
  exit
fi

prefix=$2
shift 2
installed=$(dirname "$(dotnet --list-sdks | sed -n '$s/.*\[\(.*\)\]/\1/p')")
mount -t tmpfs -o mode=755 tmpfs "$prefix"
mkdir "$prefix/bin" "$prefix/libexec"
mount --bind -o ro "$installed" "$prefix/libexec"
mount -t tmpfs -o ro tmpfs "$installed"

cat >"$prefix/bin/dotnet" <<END
#!/bin/sh
DOTNET_ROOT='$prefix/libexec' exec '$prefix/libexec/dotnet' "\$@"
END
chmod 755 "$prefix/bin/dotnet"

unset "${!DOTNET_ROOT@}"
export PATH=$prefix/bin:$PATH SNE_TEST_DOTNET_ROOT=$prefix/libexec
exec "$@"
