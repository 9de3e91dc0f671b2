# SPDX-License-Identifier: GPL-2.0
TOP := $(abspath ../..)
O ?= $(TOP)/.build/lcdctl

all: $(O)/lcdctl

include $(TOP)/tools/host/stages.mk

HOST_FLAGS += -iquote .
$(O)/main.o: HOST_FLAGS += -DVERSION='"$(shell cat $(TOP)/tools/packaging/version)"'
$(O)/main.o: $(TOP)/tools/packaging/version

# FRIBIDI=yes or no overrides this look at what the compiler can link.
ifndef FRIBIDI
FRIBIDI := $(shell echo 'int main(void) { return fribidi_get_bidi_type(0); }' | \
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -include fribidi/fribidi.h -xc - -lfribidi \
	-o /dev/null 2>/dev/null && echo yes || echo no)
endif
ifeq ($(FRIBIDI),yes)
$(O)/formats/bidi.o: HOST_FLAGS += -DHAVE_FRIBIDI
LIBRARIES := -lfribidi
endif

$(O)/formats/bidi.o: $(O)/fribidi-$(FRIBIDI)
$(O)/fribidi-$(FRIBIDI):
	@mkdir -p $(@D)
	@rm -f $(O)/fribidi-*
	@touch $@

$(O)/lcdctl: $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c)) $(STAGES)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)
