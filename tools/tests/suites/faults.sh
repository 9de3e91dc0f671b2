# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# A thousand seeded faults, without read-back and with it.
KERNELS=main
CASES="sighted blind"
LOGLEVEL=3

tree() {
	[ "$CASE" = blind ] || more='read-back;'
	panel narrow 16x2 4 "${more-}"
	panel wide 20x4 8 "${more-}"
	panel tall 40x4 4 "${more-}"
	panel oled 16x2-oled 4 "${more-}"
	panel pack 16x2 i2c "${more-}"
}

# survives NODE COUNT PERIOD [bus]
survives() {
	use "$1"
	shift
	read -r count damaged unrepaired <<-END
		$(faults "$first" "$@")
	END
	store refresh_ms 0
	is "$NODE is right within one period of each of $1 faults" "$1 0" "$count $unrepaired"
	within "of which many showed ($damaged)" $(($1 / 3)) "$1" "$damaged"
	first=$((first + $1))
}

run() {
	load
	first=1
	survives narrow 700 1000
	survives wide 120 1000
	survives tall 40 1000
	survives oled 60 2000
	survives pack 80 5000 bus

	use narrow
	within "without the repair pass, the same test fails" 5 20 \
		"$(REFRESH_MS=0 faults 1 20 1000 2>/dev/null | cut -d' ' -f3)"
}
