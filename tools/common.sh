# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What every host script needs. Set TOP to the checkout, then source this.

CACHE=${GPIOLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gpiolcd}
BUILD=$TOP/.build
export TOP CACHE BUILD

# The scripts run make for other trees, which must not see our caller's options.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# need PACKAGE...: install those of the Debian packages that are missing.
need() {
	command -v dpkg-query >/dev/null || die "this needs Debian 12, for: $*"
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing$missing"
	as_root apt-get -qq update >&2 </dev/null
	# shellcheck disable=SC2086 # a list of words
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -y --no-install-recommends install $missing >&2 </dev/null ||
		die "cannot install$missing"
}

# lock FILE: wait until no other process builds FILE; held until this shell ends.
lock() {
	mkdir -p "${1%/*}"
	exec 9>"$1.lock"
	flock 9
}

# initramfs FOLDER: print its archive. Even a date in it would shift a VM's instruction clock.
initramfs() (
	cd "$1" || exit
	find . -exec touch -h -d @0 {} +
	find . | LC_ALL=C sort | cpio --quiet -o -H newc -R 0:0 --reproducible
)

# foreign_apt ARCH ARGUMENT...: apt-get for another architecture, with lists of
# its own, so that the host's package state stays as it is.
foreign_apt() {
	state=$CACHE/apt-$1
	architecture=$1
	shift
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	: >"$state/status"
	apt-get -qq -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status="$state/status" \
		-o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" "$@" >&2
}

# unpack ARCH PACKAGE: print the cached folder that holds that package's files.
unpack() (
	folder=$CACHE/packages/$1/$2
	lock "$CACHE/apt-$1"
	if [ ! -d "$folder" ]; then
		say "Fetching $2 for $1"
		rm -rf "$folder.new"
		mkdir -p "$folder.new"
		cd "$folder.new" || exit
		foreign_apt "$1" download "$2" 2>/dev/null ||
			{ foreign_apt "$1" update && foreign_apt "$1" download "$2"; } ||
			die "cannot fetch $2 for $1"
		dpkg-deb -x ./*.deb . && rm ./*.deb && mv "$folder.new" "$folder" || exit
	fi
	echo "$folder"
)

# kernel_source VERSION: print the cached folder of Debian's linux-source-VERSION.
kernel_source() (
	folder=$CACHE/linux-source-$1
	lock "$folder"
	if [ ! -d "$folder" ]; then
		need xz-utils "linux-source-$1"
		say "Unpacking Linux $1"
		rm -rf "$folder.new"
		mkdir "$folder.new"
		tar -xf "/usr/src/linux-source-$1.tar.xz" -C "$folder.new" --strip-components=1 &&
			mv "$folder.new" "$folder" || exit
	fi
	echo "$folder"
)
