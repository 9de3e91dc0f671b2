# SPDX-License-Identifier: GPL-2.0
TOP := $(abspath ../..)
O := $(TOP)/.build/fuzz
CC := clang
CFLAGS := -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
CPPFLAGS := -iquote $(TOP)/kunit -iquote $(TOP)/drivers -iquote $(TOP)/tools/lcdctl
vpath %.c $(TOP)/kunit $(TOP)/drivers/gpiolcd-sim/model $(TOP)/tools/lcdctl

FONTS := $(addprefix $(O)/,fuzz-fonts.o text/decoder.o) \
	$(addprefix $(O)/formats/,fontfile.o lines.o bdf.o pictures.o numbers.o program.o) \
	$(addprefix $(O)/charset/,user-font.o unicode.o)

all: $(O)/fuzz $(O)/fuzz-fonts

include $(TOP)/tools/host/stages.mk

$(O)/fuzz: $(O)/fuzz.o $(addprefix $(O)/,properties.o sharing.o) \
	$(O)/controller.o $(O)/us2066.o $(STAGES)
	$(CC) $(CFLAGS) -o $@ $^

$(O)/fuzz-fonts: $(FONTS)
	$(CC) $(CFLAGS) -o $@ $^

# With a CC and CFLAGS that need no libFuzzer.
$(O)/mutate-fonts: $(O)/mutate.o $(FONTS)
	$(CC) $(CFLAGS) -o $@ $^
