/* A capture as it stands: VCD, CSV or a ZIP archive, as the seeds lead. */
#include "capture.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    play_capture(data, size, size);
    return 0;
}
