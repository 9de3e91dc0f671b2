# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# What sets the makes of controller apart: contrast, lines and ROMs.
KERNELS="main arm"
LOGLEVEL=3

FIVE='vdd-microvolt = <5000000>;'

# each COMMAND: runs COMMAND NODE KIND VOLTS DRIVE, with the drive that the glass's maker gives.
each() {
	"$1" aqm 8x2-st7032 3 bias=4,booster=1,follower=1,gain=4,contrast=32
	"$1" aqm5 16x2-st7032 5 bias=4,booster=0,follower=1,gain=2,contrast=24
	"$1" biz 20x2-st7036 3 bias=4,booster=1,follower=1,gain=5,contrast=40
	"$1" dogm081 8x1-st7036 3 bias=4,booster=1,follower=1,gain=5,contrast=28
	"$1" dogm162 16x2-st7036 5 bias=c,booster=0,follower=1,gain=1,contrast=36
	"$1" dogm163 16x3-st7036 3 bias=5,booster=1,follower=1,gain=6,contrast=18
	"$1" dogm163_5 16x3-st7036 5 bias=d,booster=0,follower=1,gain=4,contrast=12
}

describe() {
	case $3 in
	5) set -- "$1" "$2" "$FIVE" 'five-volts;' ;;
	*) set -- "$1" "$2" "" "" ;;
	esac
	case $1 in
	dogm*) panel "$1" "$2" 4 "$3 read-back;" "$4" ;;
	*) module "$1" "$2" native "$3" "$4" ;;
	esac
}

tree() {
	each describe
	module aip 16x2-aip31068 native
	panel dip 20x4-ks0073 4 'read-back;'
	panel russian 16x2-oled 4 'character-rom = "cyrillic";'
	panel russian8 16x2-oled 8 'character-rom = "cyrillic";'
}

starts_readable() {
	use "$1"
	put '\fok'
	is "$2 at $3 V starts with its maker's drive" "ok $4 0 0 controller" \
		"$(glass | cut -c1-2) $(seen drive extension breaches) $(get contrast_source)"
}

contrast() {
	for node in aqm dogm163; do
		use "$node"
		inject zero
		for step in 0:0 100:63 75:47; do
			store contrast "${step%:*}"
			has "$node: contrast ${step%:*} is level ${step#*:}" "contrast=${step#*:} 0" \
				"$(seen drive extension)"
		done
		is "with the text kept, and no Clear, blanking or breach" "ok 0 0 0" \
			"$(glass | cut -c1-2) $(seen clears blank_frames breaches)"
	done
	refuses contrast_source EOPNOTSUPP pwm
	use aip
	refuses contrast EOPNOTSUPP 50
	refuses contrast_source EOPNOTSUPP controller
}

models() {
	use aip
	is "on I2C itself, only such controllers can be chosen" "aip31068 st7032 st7036" \
		"$(get available_models)"
	refuses model EOPNOTSUPP hd44780u nhd-0108cz-fl-gbw
	use dip
	refuses model EOPNOTSUPP aip31068 st7032
	refuses model EINVAL st7036
	refuses geometry EINVAL 21x4 40x3
	use dogm163
	refuses geometry EINVAL 17x3 16x4
	store model hd44780u
	is "another controller brings its own ROM and contrast" "a00 none" \
		"$(get rom) $(get contrast_source)"
	store model st7036
	is "and back" "ascii controller" "$(get rom) $(get contrast_source)"
}

own_lines() {
	use dip
	is "a controller whose ROM we lack gets the ascii one" ascii "$(get rom)"
	shows "so what a KS0073 has elsewhere in ASCII is drawn" "⓪a①|||" '@a['
	shows "the tall font's bit, which means something else, is not sent" "a|b|c|d" \
		'\033[LFa\nb\nc\nd'
	shows "four lines shift, each in itself" "b                  a|d                  c||" \
		'ab\ncd\033[LL'
	put '\033c\033[4;3Hxy\033[?25h'
	is "the cursor is on the fourth" "(4,3)" "$(seen cursor_at)"
	for node in dip dogm163; do
		use "$node"
		store self_test 1
		is "$node passes the self-test" "ok 0" "$(get self_test) $(seen breaches)"
	done
}

font_tables() {
	for node in russian russian8; do
		use "$node"
		shows "$node: rom=cyrillic selects a WS0010's Russian table" "Бюджeт|" 'Бюджет'
		is "and draws nothing that it has" "2 0" "$(seen font_table cgram_writes)"
	done
	store rom a00
	is "a00 selects the Japanese one again" 0 "$(seen font_table)"
}

run() {
	load
	each starts_readable
	contrast
	models
	own_lines
	font_tables
}
