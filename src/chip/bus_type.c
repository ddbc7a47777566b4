#include "chip/bus_type.h"

#include "base/text.h"

static const bus_type types[] = {
    {{"8080-8", "8-bit parallel with WR and RD strobes"}, BUS_8080, 8, 1},
    {{"8080-9", "9-bit parallel with WR and RD strobes"}, BUS_8080, 9, 2},
    {{"8080-16", "16-bit parallel with WR and RD strobes"}, BUS_8080, 16, 2},
    {{"8080-18", "18-bit parallel with WR and RD strobes"}, BUS_8080, 18, 3},
    {{"6800-8", "8-bit parallel with E and R/W"}, BUS_6800, 8, 1},
    {{"6800-9", "9-bit parallel with E and R/W"}, BUS_6800, 9, 2},
    {{"6800-16", "16-bit parallel with E and R/W"}, BUS_6800, 16, 2},
    {{"6800-18", "18-bit parallel with E and R/W"}, BUS_6800, 18, 3},
    {{"spi4", "4-wire serial with a D/C pin"}, BUS_SPI4, 8, 1},
    {{"spi3", "3-wire serial with 9-bit words"}, BUS_SPI3, 8, 1},
    {{"spi-start", "serial with a start byte"}, BUS_SPI_START, 8, 1},
    {{"i2c", "I2C with control bytes"}, BUS_I2C, 8, 1},
};

const bus_type *bus_type_at(size_t index)
{
    return index < COUNT_OF(types) ? &types[index] : NULL;
}
