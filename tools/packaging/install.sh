#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: [DESTDIR=...] install.sh install|uninstall
# Goes through the Debian packages, so that dpkg knows every file and can take it back.
# With DESTDIR, only puts the files there.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"

apt_get() {
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends "$@"
}

need_headers() {
	release=$(uname -r)
	[ ! -d "/lib/modules/$release/build" ] || return 0
	as_root apt-get -qq update
	for package in "linux-headers-$release" raspberrypi-kernel-headers; do
		if apt-cache show "$package" 2>/dev/null | grep -q ^Filename; then
			need "$package"
			return
		fi
	done
	say "No package has the headers of Linux $release. DKMS needs them to build the driver for it."
}

if [ -n "${DESTDIR-}" ]; then
	[ "$1" = install ] || die "nothing records what went into DESTDIR; remove that folder"
	exec "$TOP/tools/packaging/stage.sh" "$DESTDIR"
fi

if [ "$1" = uninstall ]; then
	packages=$(dpkg-query -W -f '${Package}\n' gpiolcd gpiolcd-dkms 2>/dev/null) || true
	# shellcheck disable=SC2086 # a list of words
	[ -z "$packages" ] || apt_get purge $packages
	exit 0
fi

need dkms adduser
need_headers

# Not in the checkout, which would be left with files that belong to root.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
"$TOP/tools/packaging/deb.sh" "$work"
apt_get install --reinstall --allow-downgrades "$work"/*.deb
say "Installed. Next: sudo lcdctl setup --apply, with your model and pins."
