# SPDX-License-Identifier: GPL-2.0
TOP := $(abspath ../..)
O ?= $(TOP)/.build/lcdctl

all: $(O)/lcdctl

include $(TOP)/tools/host/stages.mk

$(O)/main.o: HOST_FLAGS += -DVERSION='"$(shell cat $(TOP)/tools/packaging/version)"'
$(O)/main.o: $(TOP)/tools/packaging/version

$(O)/lcdctl: $(patsubst %.c,$(O)/%.o,$(wildcard *.c)) $(STAGES)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^
