# SPDX-License-Identifier: GPL-2.0
TOP := $(abspath ../..)
O ?= $(TOP)/.build/letters

all: $(O)/letters

include $(TOP)/tools/host/stages.mk

$(O)/letters: $(O)/letters.o $(STAGES)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^
