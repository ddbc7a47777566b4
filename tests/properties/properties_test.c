/* What must hold for any traffic. A longer run: LCDEMU_SEEDS=100 test_properties */
#include "properties/trial.h"

void add_tests(TCase *tests)
{
    add_door_properties(tests);
    add_scan_properties(tests);
    add_waveform_properties(tests);
}
