# SPDX-License-Identifier: GPL-2.0
# Kbuild has the rules for the modules. "make help" lists what this file adds.

KDIR ?= /lib/modules/$(shell uname -r)/build

OVERLAYS := $(basename $(notdir $(wildcard dts/*/*.dts)))
OVERLAY_FOLDER := .build/overlays
vpath %.dts $(wildcard dts/*/)

# As they were typed: make must not expand a $ in them.
unexport MODEL TEXT
demo shell: export DEMO_MODEL := $(value MODEL)
demo shell: export DEMO_TEXT := $(value TEXT)

modules: ## the modules, for the running kernel or for KDIR=
	@tools/packaging/check-kernel.sh "" "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

lcdctl: ## .build/lcdctl/lcdctl
	$(MAKE) -C tools/lcdctl

overlays: $(OVERLAYS:%=$(OVERLAY_FOLDER)/%.dtbo) ## .build/overlays/*.dtbo

$(OVERLAY_FOLDER)/%.dtbo: %.dts $(wildcard dts/*.dtsi dts/*/*.dtsi)
	@mkdir -p $(@D)
	dtc -q -@ -I dts -O dtb -o $@ $<

demo: ## write to a simulated display in a VM; MODEL= and TEXT= choose what
	@tools/vm/demo.sh demo

shell: ## a shell in that VM, with the glass in view
	@tools/vm/demo.sh shell

test: ## lint, KUnit and the system tests; ONLY= names some of them
	@tools/tests/run.sh $(ONLY)

test-all: ## those, also on the newest kernel, and the slow checks of packages and boards
	@tools/tests/run.sh --all

bench: ## speed and cost, beside the in-tree driver
	@tools/bench/run.sh

fuzz: ## the parsers and the plan under libFuzzer, for SECONDS=600
	@tools/fuzz/run.sh $(SECONDS)

picture: ## Documentation/picture.svg, from the simulator
	@tools/gen/picture.sh

deb: ## Debian packages, in .build/deb
	@tools/packaging/deb.sh

install: ## the driver through DKMS, lcdctl and the rest, as root; or into DESTDIR=
	@tools/packaging/install.sh install

uninstall: ## undo that
	@tools/packaging/install.sh uninstall

clean: ## remove all that was built in this folder
	rm -rf .build Module.symvers modules.order .*.cmd .module-common.o
	find drivers kunit \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 11

.PHONY: modules lcdctl overlays demo shell test test-all bench fuzz picture deb install \
	uninstall clean help
