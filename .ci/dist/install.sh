#!/bin/sh
# Installs orthopack from this folder, with its icon and its entry in the menu.
#
#   ./install.sh                   for you, into ~/.local
#   sudo ./install.sh /usr/local   for everyone
set -eu
prefix=${1:-$HOME/.local}
mkdir -p "$prefix"
prefix=$(cd "$prefix" && pwd)
cd "$(dirname "$0")"

install -D bin/orthopack "$prefix/bin/orthopack"
mkdir -p "$prefix/share"
cp -R share/. "$prefix/share/"
# The menu does not always search the folder that the program is in.
{
	grep -v '^Exec=' share/applications/orthopack.desktop
	printf 'Exec="%s/bin/orthopack" %%f\n' "$prefix"
} >"$prefix/share/applications/orthopack.desktop"
echo "Installed $prefix/bin/orthopack"
