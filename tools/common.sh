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
	command -v dpkg-query >/dev/null || die "this needs Debian 12 or 13, for: $*"
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing$missing"
	as_root apt-get -qq update >&2 </dev/null
	offered=
	for package in $missing; do
		case $(host_suite)/$package in
		trixie/dt-schema) package=$(backport "$package") || exit ;;
		esac
		offered="$offered $package"
	done
	# shellcheck disable=SC2086 # a list of words
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -y --no-install-recommends install $offered >&2 </dev/null ||
		die "cannot install$missing"
}

# backport PACKAGE: print the file of one that the host's release has only in its backports.
backport() (
	set -- "$(host_suite)-backports" "$(dpkg --print-architecture)" "$1"
	lock "$CACHE/apt-$1-$2"
	folder=$CACHE/packages/$1-$2/$3.file
	rm -rf "$folder"
	mkdir -p "$folder" && cd "$folder" || exit
	{ foreign_apt "$1" "$2" update && foreign_apt "$1" "$2" download "$3"; } || die "cannot fetch $3"
	echo "$PWD"/*.deb
)

# lock FILE: wait until no other process builds FILE; held until this shell ends.
lock() {
	mkdir -p "${1%/*}"
	exec 9>"$1.lock"
	flock 9
}

# From here on, compile through ccache if it is installed, so that a new checkout is quick too.
use_ccache() {
	export PATH="/usr/lib/ccache:$PATH" CCACHE_DIR="$CACHE/ccache" CCACHE_MAXSIZE=1G
	export CCACHE_BASEDIR="$TOP"
}

# initramfs FOLDER: print its archive. Even a date in it would shift a VM's instruction clock.
initramfs() (
	cd "$1" || exit
	find . -exec touch -h -d @0 {} +
	find . | LC_ALL=C sort | cpio --quiet -o -H newc -R 0:0 --reproducible
)

# The host's Debian release, by its name.
host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# debian_sources SUITE: the line of sources.list for it, where the host gets its own.
debian_sources() {
	# shellcheck disable=SC2016 # for apt
	set -- "$1" "$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		sed -n "s/^$(host_suite) //p" | head -n 1)"
	[ -n "$2" ] || die "apt has no source for Debian $(host_suite)"
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $2 $1 main"
}

# foreign_apt SUITE ARCH ARGUMENT...: apt-get for another release or architecture,
# with lists of its own, so that the host's package state stays as it is.
foreign_apt() (
	state=$CACHE/apt-$1-$2
	architecture=$2
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial" "$state/none"
	# Only then: a newer date on these has apt read all its lists again.
	if [ "$3" = update ] || [ ! -s "$state/sources.list" ]; then
		: >"$state/status"
		debian_sources "$1" >"$state/sources.list"
	fi
	shift 2
	apt-get -qq -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/none" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status="$state/status" \
		-o Dir::Cache="$state/cache" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Acquire::Languages=none -o APT::Sandbox::User="$(id -un)" "$@" >&2
)

# dependency SUITE ARCH PACKAGE PATTERN: print what a metapackage pulls in that matches
# PATTERN. The answer is cached, so that it names what unpack has fetched.
dependency() (
	file=$CACHE/packages/$1-$2/$3.depends
	lock "$CACHE/apt-$1-$2"
	if [ ! -s "$file" ]; then
		mkdir -p "${file%/*}"
		foreign_apt "$1" "$2" update || die "cannot fetch the lists of $1"
		foreign_apt "$1" "$2" --simulate -q=0 --no-install-recommends install "$3" 2>&1 |
			sed -n 's/^Inst \([^ ]*\).*/\1/p' >"$file"
	fi
	grep -x -m 1 "$4" "$file" || die "$3 of $1 brings nothing like $4"
)

# unpack ARCH PACKAGE [SUITE]: print the cached folder that holds that package's files.
# They are all under usr/, as in Debian 13, whichever release they are from.
unpack() (
	suite=${3:-$(host_suite)}
	folder=$CACHE/packages/$suite-$1/$2
	lock "$CACHE/apt-$suite-$1"
	if [ ! -d "$folder" ]; then
		say "Fetching $2 for $1"
		rm -rf "$folder.new"
		mkdir -p "$folder.new"
		cd "$folder.new" || exit
		foreign_apt "$suite" "$1" download "$2" 2>/dev/null ||
			{ foreign_apt "$suite" "$1" update && foreign_apt "$suite" "$1" download "$2"; } ||
			die "cannot fetch $2 for $1"
		dpkg-deb -x ./*.deb . && rm ./*.deb && mkdir -p usr || exit
		for top in bin lib sbin; do
			[ ! -d $top ] || { cp -al $top usr && rm -r $top; } || exit
		done
		mv "$folder.new" "$folder" || exit
	fi
	echo "$folder"
)

# kernel_source VERSION: print the cached folder of Debian's source of Linux VERSION,
# which is 6.1, 6.12 or "newest". Each comes from the release that has it.
kernel_source() (
	folder=$CACHE/linux-source-$1
	lock "$folder"
	if [ ! -d "$folder" ]; then
		need xz-utils
		native=$(dpkg --print-architecture)
		package=linux-source-$1
		case $1 in
		6.1) suite=bookworm ;;
		6.12) suite=trixie ;;
		*)
			suite=trixie-backports
			foreign_apt $suite "$native" update || exit
			package=$(foreign_apt $suite "$native" --print-uris download \
				'?name(^linux-source-[0-9.]+$)' 2>&1 |
				sed -n 's/.* \(linux-source-[0-9.]*\)_.*/\1/p' | sort -V | tail -n 1)
			;;
		esac
		files=$(unpack "$native" "$package" $suite) || exit
		say "Unpacking Linux ${package##*-}"
		rm -rf "$folder.new"
		mkdir "$folder.new"
		tar -xf "$files/usr/src/$package.tar.xz" -C "$folder.new" --strip-components=1 &&
			mv "$folder.new" "$folder" && rm -r "$files" || exit
	fi
	echo "$folder"
)
