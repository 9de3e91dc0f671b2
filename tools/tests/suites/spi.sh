# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# The waits on SPI, with a panel that needs all of them, and a fast CPU that adds little to them.
KERNELS="main arm"
SHIFT=0

SLOWEST='instruction-ns = <90000>; data-ns = <90000>;'

tree() {
	module shifter 16x2 adafruit-spi "" "$SLOWEST"
	module piface 16x2 piface "" "$SLOWEST"
}

run() {
	load
	for node in piface shifter; do
		use $node
		shows "$node: every cell changes" "0123456789abcdef|ghijklmnopqrstuv" \
			'0123456789abcdefghijklmnopqrstuv'
		is "$node: no op comes early" 0 "$(seen breaches)"
	done
}
