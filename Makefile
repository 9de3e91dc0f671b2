# SPDX-License-Identifier: GPL-2.0
# Kbuild has the rules for the modules. "make help" lists what this file adds.

# Documentation/install.md describes the variables.
PREFIX ?= /usr
sysconfdir ?= /etc
VERSION_DIR := /usr/src/gpiolcd-$(shell cat tools/packaging/version)

KERNEL_DIR := $(or $(KDIR),$(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
ifeq ($(origin O),command line)
export KBUILD_OUTPUT := $(O)
endif
# Kbuild takes a relative O= as relative to the kernel's source.
HEADERS := $(or $(filter /%,$(KBUILD_OUTPUT)),$(KERNEL_DIR)$(addprefix /,$(KBUILD_OUTPUT)))

# Other software sets BUILD in the environment, so only the command line counts, and our scripts
# get it as GPIOLCD_BUILD.
BUILD := $(or $(GPIOLCD_BUILD),.build)
OUT := $(abspath $(BUILD))
MODULES := $(CURDIR)
ifeq ($(origin BUILD),command line)
export GPIOLCD_BUILD := $(OUT)
# Kbuild writes beside the sources, so it builds in a folder of links to them. The prefix map keeps
# that folder's name out of the modules.
MODULES := $(OUT)/modules
MODULE_FLAGS := KCPPFLAGS="$(KCPPFLAGS) -ffile-prefix-map=$(MODULES)=$(VERSION_DIR)"
endif

# The simulator has a Kbuild run of its own, so that it can be built without being installed.
KBUILD = -C "$(KERNEL_DIR)" $(if $(KBUILD_OUTPUT),O="$(KBUILD_OUTPUT)") $(MODULE_FLAGS)
DRIVER = $(KBUILD) M="$(MODULES)" CONFIG_GPIOLCD_SIM=n
SIMULATOR = $(KBUILD) M="$(MODULES)/drivers/gpiolcd-sim" CONFIG_GPIOLCD_SIM=m

OVERLAYS := $(basename $(notdir $(wildcard dts/*/*.dts)))
vpath %.dts $(wildcard dts/*/)

# Pass these on as they were typed: make must not expand a $ in them.
unexport MODEL TEXT WIRING FILES RUN
demo shell: export DEMO_MODEL := $(value MODEL)
demo shell: export DEMO_TEXT := $(value TEXT)
shell: export DEMO_WIRING := $(value WIRING)
shell: export DEMO_FILES := $(value FILES)
shell: export DEMO_RUN := $(value RUN)

install install-tools stage deb: export PREFIX := $(PREFIX)
install install-tools stage deb: export sysconfdir := $(sysconfdir)

writable = mkdir -p "$(1)" 2>/dev/null && [ -w "$(1)" ] || \
	{ echo "$(1) is read-only: give BUILD= a folder to build in." >&2; exit 1; }

modules: ## the modules, for the running kernel, or for KDIR= or KERNEL_SRC= and O=
	@tools/packaging/check-kernel.sh "" "$(HEADERS)"
	@$(call writable,$(MODULES))
	@[ "$(MODULES)" = "$(CURDIR)" ] || tools/packaging/link-sources.sh "$(MODULES)"
	$(MAKE) $(DRIVER) modules
ifneq ($(CONFIG_GPIOLCD_SIM),n)
	$(MAKE) $(SIMULATOR) modules
endif

# Installing runs as root or under fakeroot, so it does not rebuild modules that exist.
WITH_SIMULATOR := $(filter m y,$(CONFIG_GPIOLCD_SIM))
LAST_BUILT := $(MODULES)/drivers/$(if $(WITH_SIMULATOR),gpiolcd-sim/gpiolcd-sim,gpiolcd/gpiolcd).ko
modules_install: $(if $(wildcard $(LAST_BUILT)),$(filter modules,$(MAKECMDGOALS)),modules)
modules_install: ## the driver, into INSTALL_MOD_PATH=; with CONFIG_GPIOLCD_SIM=m the simulator too
	$(MAKE) $(DRIVER) modules_install
ifneq ($(WITH_SIMULATOR),)
	$(MAKE) $(SIMULATOR) modules_install
endif

lcdctl: ## .build/lcdctl/lcdctl, with CC= or CROSS_COMPILE=
	@$(call writable,$(OUT))
	$(MAKE) -C tools/lcdctl O="$(OUT)/lcdctl" PREFIX="$(PREFIX)" sysconfdir="$(sysconfdir)"

overlays: $(OVERLAYS:%=$(BUILD)/overlays/%.dtbo) ## .build/overlays/*.dtbo

$(BUILD)/overlays/%.dtbo: %.dts $(wildcard dts/*.dtsi dts/*/*.dtsi)
	@$(call writable,$(@D))
	dtc -q -@ -I dts -O dtb -o $@ $<

demo: ## write to a simulated display in a VM; MODEL= and TEXT= choose what
	@tools/vm/demo.sh demo

shell: ## a shell in that VM, with the display in view; takes FILES=, RUN=, MODEL= and WIRING=
	@tools/vm/demo.sh shell

lint: ## the linters, the type checkers and the order of the folders
	@tools/tests/run.sh lint

test: ## KUnit and the system tests on the main kernel; ONLY= names some
	@tools/tests/run.sh $(ONLY)

test-all: ## the lint, the tests on every kernel, and the slow checks of packages and boards
	@tools/tests/run.sh --all

bench: ## speed and cost, beside the in-tree driver
	@tools/bench/run.sh

fuzz: ## the parsers and the plan under libFuzzer, for SECONDS=600
	@tools/fuzz/run.sh $(SECONDS)

picture: ## Documentation/picture.svg, from the simulator
	@tools/gen/picture.sh

deb: ## Debian packages, in .build/deb; for a board with DEB_ARCH=armhf or arm64
	@tools/packaging/deb.sh

dist: ## .build/gpiolcd-VERSION.tar.gz, of the last commit
	@$(call writable,$(OUT))
	@tools/packaging/dist.sh "$(OUT)"

install-tools: lcdctl overlays ## all but the driver; takes DESTDIR=, PREFIX=, sysconfdir= and STARTUP=
	@tools/packaging/install-tools.sh "$(OUT)"

install: ## the driver, lcdctl and the rest, as root; or into DESTDIR=
ifeq ($(DESTDIR),)
	@tools/packaging/install.sh install
else
# Build in a new folder, so that no file for another machine gets in. The caller's variables are
# passed on only in the environment, where Kbuild ignores a CC that is meant for lcdctl.
	@work=$$(cd "$$(mktemp -d)" && pwd -P) && trap 'rm -rf "$$work"' EXIT && \
		MAKEFLAGS=$${MAKEFLAGS%% -- *} $(MAKE) BUILD="$$work" \
		CONFIG_GPIOLCD_SIM=$(or $(WITH_SIMULATOR),n) stage
endif

# Everything is built before anything is put into DESTDIR.
stage: $(if $(KDIR)$(KERNEL_SRC),modules) lcdctl overlays
	@tools/packaging/install-tools.sh "$(OUT)"
	@tools/packaging/install-driver.sh $(if $(KDIR)$(KERNEL_SRC),module "$(HEADERS)",debian)

uninstall: ## undo an install without DESTDIR=
	@tools/packaging/install.sh uninstall

clean: ## remove all that was built in this folder, or in BUILD=
ifeq ($(MODULES),$(CURDIR))
	rm -rf .build Module.symvers modules.order .*.cmd .module-common.o
	rm -rf drivers/*/generated kunit/generated
	find drivers kunit \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order -o -name Module.symvers \) -exec rm {} +
else
# BUILD may hold other files, so remove only ours.
	rm -rf $(addprefix "$(OUT)"/,modules lcdctl overlays deb gpiolcd-*.tar.gz)
endif

help:
	@sed -n 's/^\([a-z_-]*\):.*## /\1\t/p' Makefile | expand -t 17

.PHONY: modules modules_install lcdctl overlays demo shell lint test test-all bench fuzz picture deb \
	dist install-tools install stage uninstall clean help
