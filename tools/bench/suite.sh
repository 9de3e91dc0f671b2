# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# Takes the measurements, one boot for each case. Prints "figure WHO NAME VALUE" lines.

tree() {
	COMPATIBLE=hit,hd44780
	case $CASE in
	tuned) panel lcd 20x4 4 'instruction-time-us = <46>;' ;;
	sighted | irqs-sighted) panel lcd 20x4 4 'read-back;' ;;
	i2c) panel lcd 16x2 i2c ;;
	memory) for n in $(seq 32); do panel "lcd$n" 20x4 4 "$(gpios "lcd$n" backlight 12)"; done ;;
	*) panel lcd 20x4 4 ;;
	esac
}

# measure WHO WHAT [SIZE]
measure() {
	[ "$CASE" = i2c ] && size="16 2" || size="20 4"
	# shellcheck disable=SC2086 # two words
	lcdbench "$2" $size ${3-} | sed "s/^/figure $1 /"
}

kernel_kib() {
	awk '/^(Slab|KernelStack|Percpu|VmallocUsed):/ { sum += $2 } END { print sum }' /proc/meminfo
}

# What the kernel's allocators have grown by, for each of 32 displays.
memory() {
	before=$(kernel_kib)
	load_driver
	sleep 1
	module=$(awk '$1 == "gpiolcd" { print int($2 / 1024) }' /proc/modules)
	echo "figure ours bytes_idle $((($(kernel_kib) - before - module) * 1024 / 32))"
}

run() {
	load_simulator
	sleep 1
	if [ "$CASE" = memory ]; then
		memory
		return
	fi

	use lcd
	if [ "$CASE" = default ] || [ "$CASE" = i2c ]; then
		load_in_tree
		DEV=/dev/lcd
		# Let its backlight flash end.
		sleep 5
		measure "in-tree-$CASE" frames
		[ "$CASE" = i2c ] || measure "in-tree-$CASE" cpu
		unload_in_tree
	fi

	load_driver
	use lcd
	put '\f'
	inject zero
	case $CASE in
	irqs*)
		mount -t tracefs trace /sys/kernel/tracing
		echo 0 >/sys/kernel/tracing/options/function-trace 2>/dev/null
		echo irqsoff >/sys/kernel/tracing/current_tracer
		measure "$CASE" irqs-off
		;;
	*)
		measure "$CASE" frames
		;;
	esac

	if [ "$CASE" = default ]; then
		measure default cpu
		measure small log 1000000
		measure large log 10000000
		is "the last rows of the log are on the glass" \
			"line 0000624997|line 0000624998|line 0000624999|line 0000625000" "$(glass)"
		measure default hold-up
		store refresh_ms 0
		put '\fżółć €\nfive glyphs'
		measure default idle
	fi
	is "no timing breach" 0 "$(seen breaches)"
}
