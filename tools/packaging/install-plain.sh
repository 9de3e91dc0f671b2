#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install-plain.sh install RELEASES | uninstall
# Installs on this machine with no package manager, and records each step so that it can be undone.
set -eu
cd "$(dirname "$0")/../.."
PATH=$PATH:/sbin:/usr/sbin
STATE=/var/lib/gpiolcd
# Each line has the kind of a step, then its argument.
RECORD=$STATE/installed
umask 022

refuse() {
	printf '%s\n' "$*" >&2
	exit 1
}

have() {
	command -v "$1" >/dev/null
}

record() {
	echo "$*" >>$RECORD
}

recorded() {
	sed -n "s/^$1 //p" $RECORD
}

# Goes by what is installed and not by what runs, so that it is right in a chroot too.
find_startup() {
	if [ -e /usr/lib/systemd/systemd ] || [ -e /lib/systemd/systemd ]; then
		echo systemd
	elif have udevadm; then
		echo udev
	else
		[ ! -e /etc/mdev.conf ] || echo mdev
		! have rc-update || echo openrc
	fi
}

starts_with() {
	printf '%s\n' "$STARTUP" | grep -qw "$1"
}

reload() {
	[ ! -d /run/systemd/system ] || systemctl daemon-reload || true
	[ -S /run/udev/control ] || return 0
	udevadm control --reload || true
	udevadm trigger --subsystem-match=gpiolcd || true
	udevadm trigger --subsystem-match=misc --sysname-match=lcd || true
}

# Builds everything under $work/root before anything on the machine changes.
build() {
	export DESTDIR="$work/root"
	if [ "$PREFIX" != /usr ]; then
		export udevrulesdir="${udevrulesdir:-/etc/udev/rules.d}" \
			systemdunitdir="${systemdunitdir:-/etc/systemd/system}" \
			terminfodir="${terminfodir:-/etc/terminfo}"
	fi
	# Whatever PREFIX is, the Python package goes where this machine's Python looks.
	if have python3; then
		pythondir=${pythondir-$(python3 -c 'import sysconfig; print(sysconfig.get_path("purelib"))')}
		export pythondir
	fi
	make -s -j"$(nproc)" install-tools BUILD="$work" STARTUP="$(echo "$STARTUP" | sed s/mdev//)"
	if have dkms; then
		tools/packaging/install-driver.sh "$([ -e /etc/debian_version ] && echo debian || echo dkms)"
	else
		for release in $releases; do
			make -s -j"$(nproc)" modules_install BUILD="$work/$release" \
				KDIR="/lib/modules/$release/build" CONFIG_GPIOLCD_SIM=n \
				INSTALL_MOD_PATH="$DESTDIR" INSTALL_MOD_DIR=updates DEPMOD=true
		done
	fi
	unset DESTDIR
}

# Copies file by file, so that a folder that is a symbolic link on this machine stays one.
copy_files() {
	(cd "$work/root" && find . -mindepth 1) | cut -c2- | while read -r path; do
		if [ ! -d "$work/root$path" ]; then
			record file "$path"
			rm -f "$path"
			cp -P "$work/root$path" "$path"
		elif [ ! -d "$path" ]; then
			record folder "$path"
			mkdir "$path"
		fi
	done
}

add_group() {
	! grep -q ^gpio: /etc/group && ! getent group gpio >/dev/null 2>&1 || return 0
	if have groupadd; then groupadd -r gpio; else addgroup -S gpio; fi
	: >$STATE/made-group
}

# Undoes the recorded steps. The group and the users' saved files stay, for an upgrade.
undo() {
	[ -e $RECORD ] || return 0
	for module in $(recorded dkms); do
		dkms remove "$module" --all || true
	done
	[ -z "$(recorded openrc)" ] || rc-update -q del gpiolcd default || true
	for rules in $(recorded mdev); do
		"$rules" remove
	done
	recorded file | xargs rm -f
	recorded file | sed -n 's|/__init__\.py$|/__pycache__|p' | xargs rm -rf
	recorded folder | sort -r | xargs rmdir 2>/dev/null || true
	for old in $(recorded depmod); do
		[ ! -d "/lib/modules/$old" ] || depmod "$old"
	done
	rm $RECORD
}

[ "$(id -u)" = 0 ] || refuse "Only root can $1 gpiolcd on this machine."

if [ "$1" = uninstall ]; then
	tool=$(recorded tool)
	sed "s|^LCDCTL=.*|LCDCTL=$tool|" tools/packaging/stop.sh | sh
	saved=$(recorded saved)
	undo
	if [ -e $STATE/made-group ]; then
		if have groupdel; then groupdel gpio; else delgroup gpio; fi || true
	fi
	rm -rf "$saved" $STATE /var/lib/gpiolcd-dkms
	reload
	exit 0
fi

releases=$2
for tool in "${CC:-cc}" dtc tic depmod; do
	have "${tool%% *}" || refuse "Installing needs $tool: add the package that has it."
done
STARTUP=${STARTUP-$(find_startup | xargs)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
echo "Building. That takes a minute or two on a PC, and may take half an hour on a Pi Zero." >&2
build

undo
mkdir -p $STATE
record tool "$PREFIX/bin/lcdctl"
# shellcheck disable=SC2154 # from the Makefile
record saved "$sysconfdir/gpiolcd"
add_group
copy_files
if have dkms; then
	module=gpiolcd/$(cat tools/packaging/version)
	record dkms "$module"
	for release in $releases; do
		dkms install "$module" -k "$release"
	done
	"/usr/src/gpiolcd-${module#*/}/build-driver.sh"
else
	for release in $releases; do
		record depmod "$release"
		depmod "$release"
	done
	echo "There is no DKMS, so install again after each new kernel." >&2
fi

if starts_with mdev; then
	record mdev "$PREFIX/lib/gpiolcd/mdev-rules"
	"$PREFIX/lib/gpiolcd/mdev-rules" add
fi
if starts_with openrc; then
	record openrc default
	rc-update -q add gpiolcd default
elif ! starts_with systemd && ! starts_with udev; then
	echo "For displays to come back at boot, run $PREFIX/lib/gpiolcd/hotplug from a boot script." >&2
fi
"$PREFIX/bin/lcdctl" setup --refresh || true
reload

[ "$releases" = "$(uname -r)" ] ||
	echo "The driver is for Linux $releases, and not for the running one." >&2
[ ! -d /sys/module/gpiolcd ] || echo "The driver that is loaded stays until you reboot." >&2
echo "Installed. Next, as root, for a backpack: lcdctl attach --i2c --size 16x2 --keep" >&2
