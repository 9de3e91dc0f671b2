/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSIM_SIM_H
#define LCDSIM_SIM_H

#include <linux/device.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "model/ledchip.h"
#include "model/panel.h"

struct lcdsim_board;
struct spi_controller;

/* The settings of the analogue parts around the panel. An output that is off reads -1. */
struct lcdsim_analog {
	int pwm_permille[2];
	int dac_uv;
	int regulator_uv;
	int temperature_mc;
};

/**
 * struct lcdsim_registers - the state of the board's chip; each kind of chip uses what it needs
 * @file: its registers
 * @pointer: the address of the next register; for a controller on I2C, the last control byte
 * @expects_control: the next byte is a control byte
 * @single_bytes: the chip takes only the first byte of a write
 * @pressed: the port bits that buttons hold low
 */
struct lcdsim_registers {
	u16 file[11];
	u8 pointer;
	bool expects_control;
	bool single_bytes;
	u16 pressed;
};

/**
 * struct lcdsim_bus_faults - what a test has made go wrong between the host and the panel
 * @down: no chip answers
 * @sda_low: every address is acknowledged, every byte reads 0, and no chip gets any
 * @busy: the adapter waits for a second for the bus to become free, and then gives up
 * @cut: counts bytes down to the one that fails
 * @hang: counts calls that may sleep down to the one that hangs; from then on it stays at 1
 * @timeout_ms: if not 0, each transfer fails after this long
 * @acks_kept: the board acknowledges its address this many more times
 * @acks_lost: and then fails to this many times
 * @failed_set: counts changes of GPIO lines down to the one that fails
 * @calls_kept: this many more calls succeed, to the bus, the GPIO chip or an analogue part
 * @calls_failed: and then this many fail
 */
struct lcdsim_bus_faults {
	bool down, sda_low, busy;
	u32 cut, hang, timeout_ms;
	u32 acks_kept, acks_lost;
	u32 failed_set;
	u32 calls_kept, calls_failed;
};

#define LCDSIM_BUTTONS	6

/**
 * struct lcdsim_buttons - buttons from further lines of the GPIO chip to ground
 * @first_irq: the interrupt of the first, or 0 if they have none
 * @pulled_up: a bit for each line whose pull-up is on. Without it, a line reads low.
 * @reads: how often a line has been read
 */
struct lcdsim_buttons {
	int first_irq;
	unsigned long pulled_up;
	u32 reads;
};

struct lcdsim {
	struct device *dev;
	const char *name;
	raw_spinlock_t lock;		/* protects the panel */
	struct lcdsim_panel panel;
	struct lcdsim_analog analog;
	struct lcdsim_bus_faults bus_faults;
	wait_queue_head_t released;	/* hung transfers wait here */
	atomic_t hung;			/* how many of them there are */
	u32 latency_us;			/* added to each transfer on a bus that sleeps */
	bool supply_down;
	bool switched;			/* a regulator switches the panel's power */
	struct notifier_block on_panic;

	/* On a serial bus. */
	const struct lcdsim_board *board;
	struct lcdsim_registers registers;
	struct lcdsim_leds leds;
	struct spi_controller *spi;
	u32 spi_index;			/* bytes since the chip was selected */
	u64 spi_released;		/* when it was deselected, until it is told so */
	u16 port, port_driven;
	bool active_low;		/* a low level turns the backlight on */
	bool base_pulls_down;		/* the backlight's pin always reads low */
	u16 direct;			/* pins that are on the GPIO chip instead */
	u32 bus_hz;

	/* On the GPIO chip. */
	u32 wake_ns;			/* how long its link takes to leave sleep */
	u64 landed;			/* when the last write reaches the pins */
	u32 panic_countdown;		/* changes of direction until the kernel panics */
	struct lcdsim_buttons buttons;
};

void lcdsim_power(struct lcdsim *sim, bool on);

#endif
