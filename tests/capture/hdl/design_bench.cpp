// Runs design.v as most benches for Verilator do: the time goes up by 1 at each clock edge.
#include "Vtop.h"

#include <verilated_vcd_c.h>

int main()
{
    Verilated::traceEverOn(true);
    Vtop top;
    VerilatedVcdC waves;
    top.trace(&waves, 99);
    waves.open("design.vcd");
    for (uint64_t step = 0; step < 4 || !top.done; step++) {
        top.clk = step % 2;
        top.reset = step < 4;
        top.eval();
        waves.dump(step);
    }
    waves.close();
}
