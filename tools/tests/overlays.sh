# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the checks of overlays and of lcdctl setup, after host.sh.

OVERLAYS=$BUILD/overlays
TREE=$WORK/tree.dtb

lcdctl() {
	"$BUILD/lcdctl/lcdctl" "$@"
}

# Two checks may want them at once. The VMs run an lcdctl with the usual -O2.
build_for_setup() (
	lock "$BUILD/overlays"
	make -s -C "$TOP" lcdctl overlays CFLAGS=-O1
)

# from_config: the lines of a config.txt, as overlays with their parameters set.
from_config() {
	tr -d '\r' | sed -n 's/^dtoverlay=\(.\)/\t\1/p; s/^dtparam=/,/p' | tr -d '\n' |
		tr '\t,' '\n ' | grep '^gpiolcd' | while read -r overlay parameters; do
		file=$(mktemp -p "$WORK")
		# shellcheck disable=SC2086 # a list of words
		"$TOP/tools/tests/dtparam.sh" "$OVERLAYS/$overlay.dtbo" "$file" $parameters && echo "$file"
	done
}

# lines NODE FUNCTION...: the line numbers of each FUNCTION-gpios in $TREE; "!" is active low.
lines() (
	node=$1
	shift
	for function; do
		fdtget -d '' "$TREE" "$node" "${function:+$function-}gpios" |
			awk '{ for (i = 2; i < NF; i += 3) print $i ($(i + 1) ? "!" : "") }' | xargs
	done | paste -sd/
)

# properties NODE NAME...: their values in $TREE.
properties() (
	node=$1
	shift
	for property; do
		fdtget -d absent "$TREE" "$node" "$property"
	done | paste -sd/
)
