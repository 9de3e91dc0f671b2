# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the checks in host/ and slow/ start with.
# In each, lines "# Needs:" name Debian packages, and "# Kernel:" a flavour that it boots.
set -u
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/common.sh"
. "$TOP/tools/tests/check.sh"

cd "$TOP" || exit
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

# The project's files whose names match, whether or not they are committed yet.
sources() {
	git ls-files --cached --others --exclude-standard "$@"
}

# copy_sources FOLDER
copy_sources() {
	mkdir -p "$1"
	sources . | xargs cp --parents -t "$1"
}

# board_tree VERSION NAME: compiles that board of the kernel source, and prints the file.
board_tree() (
	linux=$(kernel_source "$1")
	file=$(find "$linux/arch/arm64/boot/dts/broadcom" "$linux/arch/arm/boot/dts" -name "$2.dts" |
		head -n 1)
	cpp -nostdinc -undef -x assembler-with-cpp -D__DTS__ -I "$linux/include" \
		-I "$linux/scripts/dtc/include-prefixes" "$file" |
		dtc -q -@ -i "${file%/*}" -o "$WORK/$2-$1.dtb"
	echo "$WORK/$2-$1.dtb"
)

# debian_root ARCH VARIANT TARBALL PACKAGES: a Debian 12 from where the host gets its own.
debian_root() {
	# shellcheck disable=SC2016 # for apt
	apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' | sort -u |
		mmdebstrap --quiet --architectures="$1" --variant="$2" --format=tar --include="$4" \
			bookworm "$3" -
}
