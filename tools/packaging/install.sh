#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install.sh install|uninstall
# Goes through the Debian packages, so that dpkg knows every file and can remove it.
# Where there is no dpkg, or for other folders than its /usr and /etc, install-plain.sh does it.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/common.sh"
HERE=$TOP/tools/packaging
RECORD=/var/lib/gpiolcd/installed

has_dpkg() {
	[ -e /etc/debian_version ] && command -v dpkg-query >/dev/null
}

our_packages() {
	! has_dpkg || dpkg-query -W -f '${Package}\n' gpiolcd gpiolcd-dkms python3-gpiolcd \
		2>/dev/null || true
}

apt_get() {
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -y --no-install-recommends "$@"
}

# Prints the kernels of which one has to get the driver: the running one. If that is not installed,
# as in another machine's root or after an upgrade, then all that are, the newest first.
target_kernels() {
	kernels=$(find /lib/modules/ -mindepth 2 -maxdepth 2 \( -name kernel -o -name build \) \
		2>/dev/null | cut -d/ -f4 | sort -Vru)
	echo "$kernels" | grep -xF "$(uname -r)" || echo "${kernels:-$(uname -r)}"
}

# keep_usable [with-headers]: narrows $releases to those that can have the driver. If there is none,
# it fails with the reason for the first.
keep_usable() {
	usable='' refusal=''
	for release in $releases; do
		if reason=$("$HERE/check-kernel.sh" "$release" ${1:+"/lib/modules/$release/build"} 2>&1); then
			usable="$usable $release"
		fi
		refusal=${refusal:-$reason}
	done
	releases=${usable# }
	[ -n "$releases" ] || { say "$refusal" && exit 1; }
}

# Prints the headers metapackage of each installed kernel metapackage, such as linux-image-rpi-v8,
# bbb.io-kernel-6.12-bone or raspberrypi-kernel. DKMS needs the headers of each new kernel.
headers_metapackages() {
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package}\n' \
		'linux-image-*' 'bbb.io-kernel-*' raspberrypi-kernel 2>/dev/null |
		sed -n "s/^installed \($(dpkg --print-architecture)\|all\) //p" |
		sed '/[0-9]\.[0-9]*\.[0-9]/d; s/-kernel$/&-headers/; t; s/-\(image\|kernel\)-/-headers-/'
}

# offered PACKAGE...: prints those that apt has for this machine.
offered() {
	for package; do
		# Without the pattern, apt would take a release that it lacks for a regular expression.
		! apt-cache show "?exact-name($package)" 2>/dev/null |
			sed -n "/^Architecture: \($(dpkg --print-architecture)\|all\)\$/,/^\$/p" |
			grep -q ^Filename || echo "$package"
	done
}

# shellcheck disable=SC2046,SC2086 # lists of words
need_headers() {
	wanted=$(headers_metapackages)
	for release in $releases; do
		[ -d "/lib/modules/$release/build" ] || wanted="linux-headers-$release $wanted"
	done
	[ -n "$wanted" ] || return 0
	# A failed update is no error: the old lists may do, or the packages may be installed already.
	as_root apt-get -qq update || true
	need $(offered $wanted)
	HEADERS_PACKAGES=$(offered $(headers_metapackages) | paste -sd,)
	export HEADERS_PACKAGES
}

if [ "$1" = uninstall ]; then
	[ -z "${DESTDIR-}" ] || die "an install into DESTDIR cannot be undone: remove that folder"
	[ ! -e $RECORD ] || exec "$HERE/install-plain.sh" uninstall
	packages=$(our_packages)
	# shellcheck disable=SC2086 # a list of words
	[ -z "$packages" ] || apt_get purge $packages
	[ -z "$packages" ] || say "'sudo apt autoremove' removes the packages that only gpiolcd needed."
	exit 0
fi

[ -z "${CROSS_COMPILE-}" ] || die "with CROSS_COMPILE, set DESTDIR to the target's root folder"
releases=$(target_kernels)

if ! has_dpkg || [ "${PREFIX-/usr} ${sysconfdir-/etc}" != "/usr /etc" ]; then
	[ -z "$(our_packages)" ] || die "gpiolcd's packages are installed; make uninstall removes them"
	keep_usable with-headers
	exec "$HERE/install-plain.sh" install "$releases"
fi
[ ! -e $RECORD ] || die "gpiolcd is installed without its packages; make uninstall removes it"
keep_usable

# Build outside the checkout and the cache, which would be left with files that belong to root.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
CACHE=$work GPIOLCD_LOG=$(mktemp)
# What is installed for us is marked, so that "apt autoremove" offers it once we have gone.
export GPIOLCD_CACHE="$CACHE" GPIOLCD_LOG INSTALL_OPTIONS=--mark-auto

say "Step 1 of 3: the kernel's headers and DKMS"
need_headers
keep_usable with-headers
# Without openssl, DKMS makes no key and leaves the module unsigned, which Secure Boot rejects.
need dkms kmod adduser openssl
say "Step 2 of 3: lcdctl and the packages"
"$HERE/deb.sh" "$work" >/dev/null
rm "$GPIOLCD_LOG"
say "Step 3 of 3: the driver"
apt_get install --reinstall --allow-downgrades "$work"/*.deb

for release in $releases; do
	[ ! -e "/var/lib/gpiolcd-dkms/$release" ] || die "$(cat "/var/lib/gpiolcd-dkms/$release")"
done
[ "$releases" = "$(uname -r)" ] || say "The driver is for Linux $releases, and not for the running one."
[ ! -d /sys/module/gpiolcd ] || say "The driver that is loaded stays until you reboot."
say "Installed. Next, for a backpack: sudo lcdctl attach --i2c --size 16x2 --keep"
