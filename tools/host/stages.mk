# SPDX-License-Identifier: GPL-2.0
# Builds the driver's pure stages into a program. Set TOP and O, then include this.
# It gives STAGES, their objects, and a rule for each .c file beside the Makefile.

include $(TOP)/drivers/gpiolcd/stages.mk
STAGES := $(stages:%=$(O)/%.o)

# Kernel headers that programs lack. Empty ones do, after kernel.h.
BLANK_HEADERS := $(patsubst %,$(O)/include/linux/%.h,bitmap bitops bits bsearch container_of \
	ctype slab sort time64)

CFLAGS ?= -O2 -g
HOST_FLAGS := -std=gnu11 -Wall -Wno-pointer-sign -D_GNU_SOURCE -MMD -MP \
	-include $(TOP)/tools/host/kernel.h -I$(O)/include -iquote $(TOP)/drivers/gpiolcd

# ccache would name the object by a relative path, which make takes for another file.
COMPILE = $(CC) $(HOST_FLAGS) $(CPPFLAGS) $(CFLAGS) -MT '$$(O)/$*.o' -c -o $@ $<

$(BLANK_HEADERS):
	@mkdir -p $(@D)
	@touch $@

$(STAGES): $(O)/%.o: $(TOP)/drivers/gpiolcd/%.c $(TOP)/tools/host/stages.mk | $(BLANK_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/%.o: %.c $(TOP)/tools/host/stages.mk | $(BLANK_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE)

-include $(wildcard $(O)/*.d $(O)/*/*.d)
