#include "hosts/avr/extint.h"

void extint_follow_mask(const extint *e)
{
    for (size_t n = 0; e->unit && n < EXTINT_COUNT; n++) {
        bool was_enabled = e->unit->eint[n].strict_lvl_trig;
        bool enabled = avr_regbit_get(e->unit->io.avr, e->unit->eint[n].vector.enable);
        avr_irq_t *pin = e->unit->io.irq + n;
        e->unit->eint[n].strict_lvl_trig = enabled;
        if (enabled && !was_enabled && !(pin->flags & IRQ_FLAG_INIT)) {
            avr_raise_irq(pin, pin->value); /* it may be low already */
        }
    }
}

static void on_mask_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    const extint *e = context;
    mcu_pass_write(avr, e->write_mask, address, value);
    extint_follow_mask(e);
}

void extint_attach(extint *e, avr_t *avr)
{
    *e = (extint){.unit = mcu_find_unit(avr, "extint", NULL)};
    avr_io_addr_t mask = e->unit ? e->unit->eint[0].vector.enable.reg : 0;
    if (mask) {
        e->write_mask = mcu_write_handler(avr, mask);
        mcu_take_writes(avr, mask, on_mask_write, e);
    }
}
