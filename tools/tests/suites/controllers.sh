# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # suite.sh reads the settings
# What sets the types of controller apart: contrast, lines and ROMs.
KERNELS="main arm"
SLOW_CASES=.
LOGLEVEL=3

FIVE='vdd-microvolt = <5000000>;'

# each COMMAND: runs COMMAND NODE KIND VOLTS DRIVE, with the drive that the module's maker gives.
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
	module booster 16x2-st7032 native 'vdd-microvolt = <3600000>;' 'supply-mv = <3600>;'
	module six 16x2-st7032 native 'glyph-slots = <6>;' 'glyph-slots = <6>;'
	HZ=400000 module hasty 16x2-st7036 native
	panel weak 16x2-st7036 4 "$FIVE" 'five-volts; host-mv = <3300>;'
	panel dip2 16x2-ks0073 4
	module slim 16x2-us2066 native
	module slim3 20x3-us2066 native "$FIVE" 'five-volts;'
	module slim4 20x4-us2066 native
	module aw 16x2-us2066 native '' 'sequential;' | sed 's/wisechip,us2066/newhaven,nhd-0216aw/'
	panel russian 16x2-oled 4 'character-rom = "cyrillic";'
	panel russian8 16x2-oled 8 'character-rom = "cyrillic";'
}

starts_readable() {
	use "$1"
	put '\fok'
	is "$2 at $3 V starts with its maker's drive" "ok $4 0 0 controller" \
		"$(shown | cut -c1-2) $(seen drive extension breaches) $(get contrast_source)"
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
			"$(shown | cut -c1-2) $(seen clears blank_frames breaches)"
	done
	refuses contrast_source EOPNOTSUPP pwm
	use aip
	refuses contrast EOPNOTSUPP 50
	refuses contrast_source EOPNOTSUPP controller
}

models() {
	use aip
	is "on I2C itself, only such controllers can be chosen" \
		"nhd-0216aw nhd-0216mw aip31068 st7032 st7036 us2066 ssd1311" "$(get available_models)"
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
	is "and back" "st703x controller" "$(get rom) $(get contrast_source)"
}

own_lines() {
	use dip
	store rom ascii
	shows "with the ascii ROM, what a KS0073 has elsewhere is drawn" "⓪a①|||" '@a['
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
	is "with the display off for that" 0 "$(seen lit_changes)"
}

usual_roms() {
	for node in dip2 slim; do
		use $node
		shows "$node has a prompt in its ROM" 'pi@my_host:~ $|' 'pi@my_host:~ $'
	done
	use aip
	shows "a Grove draws only the tilde" 'pi@my_host:⓪ $|' 'pi@my_host:~ $'
	use aqm5
	shows "an AQM module has its kana, degree and accents" 'ｵﾝﾄﾞ 21° é|' 'ｵﾝﾄﾞ 21° é'
	is "with nothing drawn" 0 "$(seen cgram_writes)"
	use slim
	for rom in us2066-b:1:ЖЯñ us2066-c:2:ｵ≤≥ ks0073:0:Ω§ß; do
		store rom "${rom%%:*}"
		shows "a US2066 can have ${rom%%:*}" "${rom##*:}|" "${rom##*:}"
	done
}

# noise INSTRUCTION...: one repair pass undoes what those have done.
noise() {
	before=$(look)
	for instruction; do
		inject instruction "0x$instruction"
	done
	is "$NODE: $* has an effect" "" "$([ "$before" != "$(look)" ] || echo none)"
	store refresh_ms 400
	sleep 0.3
	store refresh_ms 0
	sleep 0.1
	is "$NODE: and is repaired" "$before" "$(look)"
}

datasheets() {
	for node in russian dip2 slim; do
		use $node
		shows "$node shifts, and comes round after 40 cells" " ab| cd" "ab\ncd$(repeat 39 '\\033[LL')"
	done
	use dip2
	noise 2c 03 28
	noise 2c 07 28

	use dogm162
	shows "codes 8 to 15 show glyphs on a DOGM too" "①|" '\033[LG11f1f1f1f1f1f1f1f;\357\200\211'
	use booster
	put '\fok'
	has "the booster is off above 3.5 V" "ok| *booster=0* 0" "$(shown) $(seen drive breaches)"
	use six
	shows "a panel with six slots is given no more" "⓪①②③④⑤nz|" 'ąćęłśźńż'
	use hasty
	put ok
	within "the simulator objects to an ST7036 at 400 kHz and 3.3 V" 1 9999 "$(seen i2c_clock)"
	use weak
	put ok
	is "and one at 5 V does not accept 3.3 V" "|" "$(shown)"
}

us2066() {
	for node in aw slim3 slim4 slim; do
		use $node
		rows=$(seq "$(get rows)" | xargs | tr ' ' '|')
		shows "$node has its rows" "$rows" "$(echo "$rows" | tr '|' '\n')"
	done
	has "it starts as its maker says" "80:70:f1:10:40:00:00,set=0,reversed=0,regulator=0" "$(seen oled)"
	for step in 100:ff 0:00 25:40; do
		store contrast "${step%:*}"
		has "contrast ${step%:*} is its brightness" "${step#*:}:70:* 1|2 0" \
			"$(seen oled) $(shown) $(seen display_offs)"
	done
	noise 29
	noise 2b 05 09 85
	noise 2a 72
	noise 2a 79
	noise 2a 79 23 3f da 20 db
	noise 2a 79 81
}

run() {
	load
	each starts_readable
	contrast
	models
	own_lines
	font_tables
	usual_roms
	datasheets
	us2066
}
