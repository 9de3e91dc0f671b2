# SPDX-License-Identifier: GPL-2.0
include $(BR2_EXTERNAL_GPIOLCD_PATH)/package/gpiolcd/gpiolcd.mk
