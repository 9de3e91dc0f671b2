# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# A system of nothing but BusyBox, booted with what an earlier boot has kept and saved.
# mdev hears of changes through netlink, which only Debian's kernel has.
KERNELS="main debian"
LOGLEVEL=2
SHIFT=2

tree() {
	panel lcd 16x2 4
	sim wire 'columns = <20>; rows = <4>;'
	echo 'pack-sim { compatible = "gpiolcd,sim-backpack"; columns = <20>; rows = <4>; };'
	echo 'plate-sim { compatible = "gpiolcd,sim-backpack"; board = "plate"; };'
}

files() {
	cp "$TOP/tools/tests/plug.sh" "$1"
	install -D "$TOP/tools/packaging/hotplug.sh" "$1/usr/lib/gpiolcd/hotplug"
	install -D "$TOP/tools/packaging/init-sysv.sh" "$1/etc/init.d/gpiolcd"
	printf 'root:x:0:0::/:/bin/sh\npi:x:1:1::/:/bin/sh\nguest:x:2:2::/:/bin/sh\n' >"$1/etc/passwd"
	printf 'root:x:0:\npi:x:1:\nguest:x:2:\ngpio:x:900:pi\n' >"$1/etc/group"
	# The build systems ship rules like these, after which mdev reads no further.
	printf '%s\n' 'input/event.* 0:0 640' '.* 0:0 660' >"$1/etc/mdev.conf"
	"$TOP/tools/packaging/mdev-rules.sh" add "$1/etc/mdev.conf"

	mkdir -p "$1/etc/gpiolcd/kept"
	cp "$TOP/tools/tests/stored/kept-i2c-1.conf" "$1/etc/gpiolcd/kept/lcd1.conf"
	cp "$TOP/tools/tests/stored/kept-lines-1.conf" "$1/etc/gpiolcd/kept/lcd2.conf"
	printf 'backpack = plate\nbus = plate-sim\naddress = 0x20\n' >"$1/etc/gpiolcd/kept/lcd3.conf"
	for number in 0 1 2 3; do
		echo 'cursor = 1' >"$1/etc/gpiolcd/lcd$number.conf"
	done
}

# await COMMAND...: in the VM's own time.
await() {
	for _ in $(seq 100); do
		! "$@" || return 0
		sleep 0.1
	done
}

has_cursor() {
	[ "$(seen cursor)" = 1 ]
}

is_idle() {
	! pidof hotplug lcdctl >/dev/null && sleep 0.2 && ! pidof hotplug lcdctl >/dev/null
}

# is_back WHEN PANEL NUMBER
is_back() {
	watch_panel "$2"
	await has_cursor
	await is_idle
	is "$1, lcd$3 has its saved settings" 1 "$(seen cursor)"
	has "$1, the group can write to it" "hi|row" \
		"$(su pi -c "printf '\fhi' >/dev/lcd$3; echo row >/sys/class/gpiolcd/lcd$3/line2" 2>&1)$(shown)"
	has "$1, and no one else" "denied*denied" \
		"$(su guest -c "echo no >/dev/lcd$3; cat /sys/class/gpiolcd/lcd$3/line1" 2>&1)"
}

keys_are_given() {
	keys=$(grep -l ^gpiolcd /sys/class/input/event*/device/name | cut -d/ -f5)
	is "$1, the group has the keys and /dev/lcd" "660:gpio 660:gpio" \
		"$(stat -c %a:%G "/dev/input/$keys" /dev/lcd | xargs)"
}

all_are_back() {
	is_back "$1" lcd 0
	is_back "$1" pack 1
	is_back "$1" wire 2
	is_back "$1" plate 3
	keys_are_given "$1"
}

# With devtmpfs alone, or while mdev has yet to run, the group has a display when attach returns.
attach_gives_permissions() {
	lcdctl -d 3 detach
	watch_panel plate
	has "$1, the group can use a display as soon as attach returns" "now|row" "$(
		lcdctl -d 3 attach --backpack plate --bus plate-sim >/dev/null 2>&1
		su pi -c "printf '\fnow' >/dev/lcd3; echo row >/sys/class/gpiolcd/lcd3/line2" 2>&1
		shown)"
	keys_are_given "$1"
}

# These are the words of kmod's modprobe.
rejected_module() {
	message="modprobe: ERROR: could not insert 'gpiolcd': Key was rejected by service"
	mkdir -p /tmp/bin /var/lib/dkms /var/lib/shim-signed/mok /etc/dkms/framework.conf.d
	printf '#!/bin/sh\ncat /tmp/message >&2\nexit 1\n' >/tmp/bin/modprobe
	chmod +x /tmp/bin/modprobe
	echo "$message" >/tmp/message
	for certificate in /var/lib/dkms/mok.pub /var/lib/shim-signed/mok/MOK.der /root/own.der; do
		case $certificate in
		/root/*) echo "mok_certificate=\"$certificate\"" >/etc/dkms/framework.conf.d/own.conf ;;
		*) : >$certificate ;;
		esac
		has "when the module's signature is rejected, attach names $certificate" \
			"Key was rejected*Secure Boot*mokutil --import $certificate'*status=1" \
			"$(PATH=/tmp/bin:$PATH outcome lcdctl attach --i2c)"
	done
	has "the boot script says so too" "Key was rejected*Secure Boot*mokutil" "$(
		sh -c 'modprobe() { /tmp/bin/modprobe; } && . /usr/lib/gpiolcd/hotplug' 2>&1)"
	echo "modprobe: FATAL: Module gpiolcd not found in directory /lib/modules" >/tmp/message
	has "a module that is missing gets other advice" "not found*dkms status*status=1" \
		"$(PATH=/tmp/bin:$PATH outcome lcdctl attach --i2c)"
}

# Debian's kernel can enforce signatures, as it does under Secure Boot. Ours has none.
enforced_signatures() {
	lcdctl detach --all
	await is_idle
	rmmod gpiolcd
	echo 1 >/sys/module/module/parameters/sig_enforce
	for command in "lcdctl attach --i2c" "lcdctl doctor" /usr/lib/gpiolcd/hotplug; do
		# shellcheck disable=SC2086 # a list of words
		has "$command explains a real rejection" "Secure Boot*mokutil*status=1" "$(outcome $command)"
	done
}

run() {
	# shellcheck source=tools/tests/plug.sh
	. /plug.sh
	load_simulator
	modprobe evdev
	rejected_module
	if [ "$KERNEL" = debian ]; then mdev -d; else mdev -s; fi
	is "the init script starts" "Starting gpiolcd: OK" "$(/etc/init.d/gpiolcd start 2>&1)"
	all_are_back "at boot"
	[ "$KERNEL" = debian ] || { attach_gives_permissions "with no mdev daemon"; return; }

	pull lcd pack wire plate
	await is_idle
	is "with their buses pulled, the displays' folders are swept up" "" "$(ls "$CONFIG")"
	plug lcd
	# The driver core may not come back to a device whose supplier was unbound. If it has, this fails.
	echo lcd 2>/dev/null >"$DRIVER/bind" || true
	plug pack wire plate
	all_are_back "plugged in again"
	attach_gives_permissions "under mdev"
	enforced_signatures
}
