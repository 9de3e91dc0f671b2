// SPDX-License-Identifier: GPL-2.0
/* An SPI bus with a board on it, at whichever chip select. */
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define CHIP_SELECTS	2
#define MAX_HZ		10000000

/* Returns false if the bus fails at this byte. */
static bool pass_byte(struct lcdsim *sim, struct spi_transfer *transfer, unsigned int at,
		      unsigned int index)
{
	const struct lcdsim_chip *chip = sim->board->chip;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	unsigned long flags;
	bool passes;
	u64 now;

	ndelay(8 * (NSEC_PER_SEC / transfer->speed_hz));
	raw_spin_lock_irqsave(&sim->lock, flags);
	now = ktime_get_ns();
	passes = !sim->bus_down && !lcdsim_is_cut(sim, now);
	if (passes && out)
		chip->write(sim, index, out[at], now);
	else if (passes && in)
		in[at] = chip->read(sim, now);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return passes;
}

static int pass_message(struct lcdsim *sim, struct spi_message *message)
{
	struct spi_transfer *transfer;
	unsigned long flags;
	unsigned int at;

	list_for_each_entry(transfer, &message->transfers, transfer_list)
		for (at = 0; at < transfer->len; at++)
			if (!pass_byte(sim, transfer, at, message->actual_length++))
				return -EIO;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->panel.counters.transfers++;
	if (sim->board->chip->end)
		sim->board->chip->end(sim, ktime_get_ns());
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static int bus_transfer(struct spi_controller *host, struct spi_message *message)
{
	message->status = pass_message(spi_controller_get_devdata(host), message);
	spi_finalize_current_message(host);
	return 0;
}

int lcdsim_spi_add(struct lcdsim *sim)
{
	struct spi_controller *host;
	int ret;

	/* By the name that every kernel has for it. */
	host = __devm_spi_alloc_controller(sim->dev, 0, false);
	ret = host ? lcdsim_board_probe(sim, false) : -ENOMEM;
	if (ret)
		return ret;

	host->num_chipselect = CHIP_SELECTS;
	host->max_speed_hz = MAX_HZ;
	host->transfer_one_message = bus_transfer;
	device_set_node(&host->dev, dev_fwnode(sim->dev));
	spi_controller_set_devdata(host, sim);
	return devm_spi_register_controller(sim->dev, host);
}
