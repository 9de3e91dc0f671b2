# SPDX-License-Identifier: GPL-2.0
TOP := $(abspath ../..)
O := $(TOP)/.build/fuzz
CC := clang
CFLAGS := -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
CPPFLAGS := -iquote $(TOP)/kunit -iquote $(TOP)/drivers
vpath %.c $(TOP)/kunit $(TOP)/drivers/gpiolcd-sim

all: $(O)/fuzz

include $(TOP)/tools/host/stages.mk

$(O)/fuzz: $(O)/fuzz.o $(O)/properties.o $(O)/controller.o $(STAGES)
	$(CC) $(CFLAGS) -o $@ $^
