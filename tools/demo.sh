#!/usr/bin/env bash
# Installs what is missing, builds lcdemu and shows a sample: in a window, or else as a PNG.
set -euo pipefail
cd "$(dirname "$0")/.."

tools/packages.sh build
cmake -S . -B build -DCMAKE_BUILD_TYPE=Release
cmake --build build --parallel "$(nproc)"

echo "Built build/lcdemu. To go on, see \"Try it\" in README.md, or docs/tutorial.md."
sample=traces/st7775r/demo.bin
if [[ -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]] || ! build/lcdemu --chip st7775r "$sample"; then
    build/lcdemu render --chip st7775r "$sample" --scale 3 -o build/demo.png
    echo "There is no screen, so the sample is in build/demo.png"
fi
