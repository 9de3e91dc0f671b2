# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What every host script needs. Set TOP to the checkout, then source this.

CACHE=${GPIOLCD_CACHE:-${XDG_CACHE_HOME:-${HOME-}/.cache}/gpiolcd}
BUILD=${GPIOLCD_BUILD:-$TOP/.build}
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

# logged COMMAND...: run it with its output in the log. If it fails, show the last lines and fail.
logged() (
	log=${GPIOLCD_LOG:-$BUILD/steps.log}
	mkdir -p "${log%/*}"
	output=$("$@" 2>&1 </dev/null) && status=0 || status=$?
	printf '+ %s\n%s\n' "$*" "$output" >>"$log"
	[ "$status" = 0 ] || say "That step failed. Its whole output is in $log, and ends with:
$(printf '%s\n' "$output" | tail -n 12)"
	exit "$status"
)

# prefetch COMMAND... | OTHER: run COMMAND while OTHER runs. Unlike &, a pipeline stops at Ctrl-C.
# Its output is dropped, so run COMMAND again afterwards: it finds its work done, or says why not.
prefetch() {
	"$@" >/dev/null 2>&1 </dev/null || true
}

# os_release KEY
os_release() {
	sed -n "s/^$1=//p" "${GPIOLCD_OS_RELEASE:-/etc/os-release}" 2>/dev/null | tr -d '"'
}

# The host's Debian release, by its name.
host_suite() {
	os_release VERSION_CODENAME
}

# The VMs are made of Debian's packages, which come from the host's own mirror.
need_debian() {
	case $(os_release ID)/$(host_suite) in
	debian/bookworm | debian/trixie) return 0 ;;
	esac
	system=$(os_release PRETTY_NAME)
	say "This needs Debian 12 or 13, not ${system:-this system}: a container will do."
	exit 1
}

# missing_packages PACKAGE...: print those that are not installed, on one line.
missing_packages() {
	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null |
		sed -n 's/^installed //p')
	printf '%s\n' "$@" | grep -vxF "$installed" | sort -u | xargs
}

# need PACKAGE...: install those of the Debian packages that are missing, with apt's $INSTALL_OPTIONS.
need() {
	command -v dpkg-query >/dev/null || die "this needs Debian 12 or 13, for: $*"
	[ $# = 0 ] || [ -z "$(missing_packages "$@")" ] || install_packages "$@" || exit
}

install_packages() (
	lock "$CACHE/apt-host"
	missing=$(missing_packages "$@")
	[ -n "$missing" ] || exit 0
	say "Installing $missing"
	logged as_root apt-get -q update || exit
	set --
	for package in $missing; do
		case $(host_suite)/$package in
		trixie/dt-schema) package=$(backport "$package") || exit ;;
		esac
		set -- "$@" "$package"
	done
	logged as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y --no-install-recommends \
		-o DPkg::Lock::Timeout=600 -o Dpkg::Use-Pty=0 ${INSTALL_OPTIONS:+"$INSTALL_OPTIONS"} install "$@"
)

# backport PACKAGE: download it from the backports of the host's release, and print its file.
backport() (
	set -- "$(host_suite)-backports" "$(dpkg --print-architecture)" "$1"
	lock "$CACHE/apt-$1-$2"
	folder=$CACHE/packages/$1-$2/$3.file
	rm -rf "$folder"
	mkdir -p "$folder" && cd "$folder" || exit
	logged download "$@" || exit
	echo "$PWD"/*.deb
)

# lock FILE: wait until no other process builds FILE. The lock is held until this shell ends.
lock() {
	mkdir -p "${1%/*}"
	exec 9>"$1.lock"
	flock 9
}

# From here on, programs get huge pages; huge-pages.c says why. A 32-bit host has no SYS_mmap.
use_huge_pages() {
	set -- "$BUILD/huge-pages.so"
	if [ ! -e "$1" ]; then
		mkdir -p "$BUILD"
		gcc -O2 -shared -fPIC -o "$1.$$" "$TOP/tools/vm/huge-pages.c" 2>/dev/null || return 0
		mv "$1.$$" "$1"
	fi
	export LD_PRELOAD="$1" GLIBC_TUNABLES=glibc.malloc.hugetlb=1
}

# From here on, compile through ccache if it is installed, so that a new checkout is quick too.
use_ccache() {
	use_huge_pages
	export PATH="/usr/lib/ccache:$PATH" CCACHE_DIR="$CACHE/ccache" CCACHE_MAXSIZE=1G
	export CCACHE_BASEDIR="$TOP" CCACHE_DEPEND=1
}

# initramfs FOLDER: print its archive. Even a date in it would shift a VM's instruction clock.
initramfs() (
	cd "$1" || exit
	find . -exec touch -h -d @0 {} +
	find . | LC_ALL=C sort | cpio --quiet -o -H newc -R 0:0 --reproducible
)

# debian_sources SUITE: print the sources.list line for that suite on the host's mirror.
debian_sources() {
	# The options keep apt from writing the host's cache, which an update may be replacing.
	# shellcheck disable=SC2016 # for apt
	set -- "$1" "$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' \
		-o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= -o Dir::State::Lists=/nonexistent \
		-o Dir::State::Status=/dev/null | sed -n "s/^$(host_suite) //p" | head -n 1)"
	[ -n "$2" ] || die "apt has no source for Debian $(host_suite)"
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $2 $1 main"
}

# foreign_apt SUITE ARCH ARGUMENT...: apt-get for another release or architecture. It has lists
# of its own and runs none of the host's hooks, so the host's apt can work at the same time.
foreign_apt() (
	state=$CACHE/apt-$1-$2
	architecture=$2
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial" "$state/none"
	# Rewrite these only when needed: a newer date makes apt read all its lists again.
	if [ "$3" = update ] || [ ! -s "$state/sources.list" ]; then
		: >"$state/status"
		debian_sources "$1" >"$state/sources.list"
	fi
	printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$state/conf"
	shift 2
	apt-get -qq -c "$state/conf" \
		-o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/none" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status="$state/status" \
		-o Dir::State::extended_states="$state/extended_states" \
		-o Dir::Cache="$state/cache" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Cache::srcpkgcache= -o Acquire::Languages=none -o APT::Update::Error-Mode=any \
		-o Acquire::Retries=3 -o APT::Sandbox::User="$(id -un)" "$@" >&2
)

# download SUITE ARCH PACKAGE: into the current folder. The lists are updated only if that fails.
download() {
	foreign_apt "$1" "$2" download "$3" 2>/dev/null ||
		{ foreign_apt "$1" "$2" update && foreign_apt "$1" "$2" download "$3"; }
}

# dependency SUITE ARCH PACKAGE PATTERN: print what a metapackage pulls in that matches
# PATTERN. The answer is cached, so that it names what unpack has fetched.
dependency() (
	file=$CACHE/packages/$1-$2/$3.depends
	lock "$CACHE/apt-$1-$2"
	if [ ! -s "$file" ]; then
		mkdir -p "${file%/*}"
		logged foreign_apt "$1" "$2" update || exit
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
	[ -d "$folder" ] || lock "$CACHE/apt-$suite-$1"
	if [ ! -d "$folder" ]; then
		say "Fetching $2 for $1"
		rm -rf "$folder.new"
		mkdir -p "$folder.new"
		cd "$folder.new" || exit
		logged download "$suite" "$1" "$2" || exit
		logged dpkg-deb -x ./*.deb . && rm ./*.deb && mkdir -p usr || exit
		for top in bin lib sbin; do
			[ ! -d $top ] || { cp -al $top usr && rm -r $top; } || exit
		done
		mv "$folder.new" "$folder" || exit
	fi
	echo "$folder"
)

# kernel_source VERSION: print the cached folder of Debian's source of Linux VERSION,
# which is 5.10, 6.1, 6.12 or "newest". Each comes from the release that has it.
kernel_source() (
	folder=$CACHE/linux-source-$1
	lock "$folder"
	if [ ! -d "$folder" ]; then
		native=$(dpkg --print-architecture)
		package=linux-source-$1
		case $1 in
		5.10) suite=bullseye ;;
		6.1) suite=bookworm ;;
		6.12) suite=trixie ;;
		*)
			suite=trixie-backports
			logged foreign_apt $suite "$native" update || exit
			package=$(foreign_apt $suite "$native" --print-uris download \
				'?name(^linux-source-[0-9.]+$)' 2>&1 |
				sed -n 's/.* \(linux-source-[0-9.]*\)_.*/\1/p' | sort -V | tail -n 1)
			;;
		esac
		files=$(unpack "$native" "$package" $suite) || exit
		need xz-utils
		say "Unpacking Linux ${package##*-}"
		rm -rf "$folder.new"
		mkdir "$folder.new"
		# Leave out the two thirds that no test kernel builds, but keep their Kconfig files.
		set --
		for unused in sound drivers/gpu drivers/net drivers/media drivers/scsi drivers/staging \
			drivers/infiniband drivers/accel tools/perf tools/testing; do
			set -- "$@" "--exclude=$package/$unused/*.[ch]"
		done
		logged tar -I 'xz -T0' -xf "$files/usr/src/$package.tar.xz" -C "$folder.new" \
			--strip-components=1 --anchored "$@" &&
			mv "$folder.new" "$folder" && rm -r "$files" || exit
	fi
	echo "$folder"
)
