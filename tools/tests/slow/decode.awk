# SPDX-License-Identifier: GPL-2.0
# From QEMU's trace of a BCM2835's set and clear registers to the two rows of a 16x2
# on the overlay's default pins: DB4-7 on 6, 13, 19 and 26, RS on 20, and E on 21.

function number(hex,    value, i) {
	for (i = 3; i <= length(hex); i++)
		value = value * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return value
}

function execute(byte) {
	if (level[20]) {
		memory[address++] = byte
	} else if (byte >= 128) {
		address = byte - 128
	} else if (byte >= 32 && byte < 64) {
		narrow = byte < 48
	} else if (byte == 1) {
		split("", memory)
	}
}

function latch(    nibble) {
	nibble = level[6] + 2 * level[13] + 4 * level[19] + 8 * level[26]
	if (!narrow)
		execute(nibble * 16)
	else if (half = !half)
		high = nibble
	else
		execute(high * 16 + nibble)
}

/bcm2835_gpio/ {
	for (i = 1; i < NF; i++)
		field[$i] = $(i + 1)
	register = number(field["addr"]) % 256
	if (register != 28 && register != 40)
		next

	was_high = level[21]
	value = number(field["value"])
	for (pin = 0; pin < 32; pin++)
		if (int(value / 2 ^ pin) % 2)
			level[pin] = register == 28
	if (was_high && !level[21])
		latch()
}

END {
	for (cell = 0; cell < 32; cell++) {
		at = int(cell / 16) * 64 + cell % 16
		code = at in memory ? memory[at] : 32
		printf code < 127 ? "%s%c" : "%s<%x>", cell == 16 ? "|" : "", code
	}
	print ""
}
