#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Needs: git
# Kernel: main
# Kernel: arm
# "make deb DEB_ARCH=": apt can install each package, and its lcdctl drives a display in a VM.
# shellcheck source=tools/tests/host.sh
. "$(dirname "$0")/../host.sh"
. tools/vm/tree.sh

# runs_on ARCHITECTURE FLAVOUR
runs_on() {
	succeeds "make deb DEB_ARCH=$1" env DEB_BUILD_OPTIONS=noopt make deb BUILD="$WORK/$1" DEB_ARCH="$1"
	package=$(echo "$WORK/$1"/deb/gpiolcd_*_"$1".deb)
	has "it depends on its libraries" "libc6:$1 (>= *libfribidi0" "$(dpkg-deb -f "$package" Depends)"
	succeeds "apt would install all three on $1" foreign_apt "$(host_suite)" "$1" --simulate \
		--no-install-recommends install "$WORK/$1"/deb/*.deb

	root=$WORK/$1/run/files/root
	mkdir -p "$root/dev"
	ln -s usr/lib "$root/lib"
	dpkg-deb -x "$package" "$root"
	for library in libc6 libfribidi0; do
		cp -a "$(unpack "$1" $library)/usr/lib" "$root/usr"
	done
	ln -sfr "$root"/usr/lib/*/ld-linux-* "$root/usr/lib"
	panel lcd 16x2 4 >"$WORK/$1/run/nodes"
	cat >"$root/../job" <<-END
		insmod /modules/gpiolcd-sim.ko
		insmod /modules/gpiolcd.ko
		mount -o bind /dev /root/dev
		chroot /root /usr/bin/lcdctl print "$1 21°C"
		cat /sys/kernel/debug/gpiolcd-sim/lcd-sim/text
	END
	has "its lcdctl prints on $1" "$1 21°C" "$(tools/vm/boot.sh "$2" tests "$WORK/$1/run" </dev/null)"
}

runs_on arm64 main
runs_on armhf arm

dpkg-deb -e "$package" "$WORK/control"
printf '#!/bin/sh\necho armv6l\n' | install /dev/stdin "$WORK/uname"
has "an ARMv6 board refuses the package, and says what to do" "Pi 1 or Zero*make install*status=1" \
	"$(PATH=$WORK:$PATH outcome "$WORK/control/preinst" install)"
has "another architecture is refused" "armhf or arm64*status=2" "$(outcome make -s deb DEB_ARCH=arm)"
