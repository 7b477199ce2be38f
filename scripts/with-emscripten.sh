#!/usr/bin/env bash
# Usage: with-emscripten.sh SUITE COMMAND...
#
# Runs COMMAND in a Debian installation of its own, which has that suite's Emscripten and Node:
# trixie for 3.1.69, sid for the newest. It needs root, and debootstrap to make the installation on
# first use: about 3 GB in $EMSCRIPTEN_ROOTS.
set -euo pipefail

if (($# < 2)); then
  echo "usage: $0 SUITE COMMAND..." >&2
  exit 2
fi
suite=$1
shift
root=${EMSCRIPTEN_ROOTS:-/var/cache/emscripten-roots}/$suite

if [[ ! -e $root/.ready ]]; then
  {
    mkdir -p "$root"
    debootstrap --variant=minbase "$suite" "$root"
    chroot "$root" env DEBIAN_FRONTEND=noninteractive \
      apt-get install --yes --no-install-recommends emscripten cmake make ninja-build
  } >&2
  touch "$root/.ready"
fi

# The mounts are made in a namespace of their own, so that they end with the command.
enter() {
  local root=$1 checkout=$2 folder
  shift 2
  for folder in /dev /proc /tmp "$checkout"; do
    mkdir -p "$root$folder"
    mount --rbind "$folder" "$root$folder"
  done
  exec chroot "$root" env --chdir="$PWD" --unset=NODE_EXTRA_CA_CERTS PATH=/usr/bin:/usr/sbin "$@"
}
export -f enter
exec unshare --mount bash -ec 'enter "$@"' enter "$root" "$(realpath "$(dirname "$0")/..")" "$@"
