#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install-tools.sh BUILD
# "make install-tools": installs all but the driver from the folder BUILD.
# The Makefile's variables come in the environment.
set -eu
cd "$(dirname "$0")/../.."
. tools/packaging/put.sh
HERE=tools/packaging
share=$PREFIX/share

STARTUP=${STARTUP-systemd}
for word in $STARTUP; do
	case $word in
	systemd | udev | mdev | sysv | openrc) ;;
	*) refuse "STARTUP takes systemd, udev, mdev, sysv and openrc, not '$word'." ;;
	esac
done
case ${pythondir-} in
[!/]*) refuse "pythondir must be an absolute path, and '$pythondir' is not." ;;
esac
command -v tic >/dev/null || refuse "The terminfo entry needs tic, which comes with ncurses."

put "$1/lcdctl/lcdctl" "$PREFIX/bin/"
put tools/lcdctl/lcdctl.1 "$share/man/man1/" relocate
put tools/lcdctl/lcdctl.bash "$share/bash-completion/completions/lcdctl"
put drivers/gpiolcd/uapi/gpiolcd.h "$PREFIX/include/linux/"
for file in dts/*/*.dts; do
	put "$1/overlays/$(basename "$file" .dts).dtbo" "$share/gpiolcd/overlays/"
done
find tools/examples -type f | while read -r file; do
	put "$file" "$share/gpiolcd/${file#tools/}" relocate
done
find README.md Documentation -type f | while read -r file; do
	put "$file" "$share/doc/gpiolcd/$file"
done
# An empty pythondir leaves the Python package out.
pythondir=${pythondir-$PREFIX/lib/python3/dist-packages}
if [ -n "$pythondir" ]; then
	find tools/python/gpiolcd -name '*.py' -o -name py.typed | while read -r file; do
		put "$file" "$pythondir/${file#tools/python/}"
	done
	put tools/python/LICENSE "$pythondir/gpiolcd/"
fi
terminfo=$DESTDIR${terminfodir:-$share/terminfo}
mkdir -p "$terminfo"
# tic takes an entry that was written within the same second for a second definition.
rm -f "$terminfo"/g/gpiolcd "$terminfo"/g/gpiolcd-*
tic -x -o "$terminfo" tools/terminfo/gpiolcd.ti

put $HERE/hotplug.sh "$PREFIX/lib/gpiolcd/hotplug" relocate
put $HERE/mdev-rules.sh "$PREFIX/lib/gpiolcd/mdev-rules" relocate
put $HERE/stop.sh "$PREFIX/lib/gpiolcd/stop" relocate

# By default nothing goes under lib/, which as a folder would replace the link of a merged /usr.
for word in $STARTUP; do
	case $word in
	systemd | udev) put $HERE/60-gpiolcd.rules "${udevrulesdir:-$PREFIX/lib/udev/rules.d}/" relocate ;;
	mdev) sh "$DESTDIR$PREFIX/lib/gpiolcd/mdev-rules" add "$DESTDIR/etc/mdev.conf" ;;
	sysv | openrc) put "$HERE/init-$word.sh" /etc/init.d/gpiolcd relocate ;;
	esac
	[ "$word" = systemd ] || continue
	units=${systemdunitdir:-$PREFIX/lib/systemd/system}
	for file in "$HERE"/*.service "$HERE"/*.target tools/examples/*.service; do
		put "$file" "$units/" relocate
	done
	put $HERE/60-gpiolcd.preset "$units-preset/"
done
