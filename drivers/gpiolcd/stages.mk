# SPDX-License-Identifier: GPL-2.0
# From bytes to instructions: no I/O, locks, allocation or clock. The driver, the
# KUnit module, lcdctl and the fuzzer each compile these.
stages := $(addprefix charset/,unicode rom font user-font)
stages += $(addprefix text/,decoder escape terminal charlcd screen deferred-clear)
stages += $(addprefix text/,fallback lifetime field popup)
stages += $(addprefix controller/,controller model backpack ledchip)
stages += $(addprefix controller/,frame render init plan timing)
