#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian runs this with the release of each new kernel, and again for its headers. It replaces
# DKMS's AUTOINSTALL, with which a build that fails would stop the kernel's own installation.
for script in /usr/src/gpiolcd-*/build-driver.sh; do
	[ ! -x "$script" ] || "$script" "$1" </dev/null >&2
done
exit 0
