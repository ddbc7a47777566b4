#!/usr/bin/env bash
# Writes the README's animations, with build/lcdemu.
set -euo pipefail
cd "$(dirname "$0")/.."

animate() {
    build/lcdemu render "traces/$1/demo.trace" --fps 15 --animation "docs/images/$1.png" "${@:2}"
}

animate st7775r
animate tr7707 --look real
animate ssd1306 --look real --scale 2
