#!/usr/bin/env bash
# test.sh [BUILD [CMAKE OPTION...]]: installs what is missing, builds lcdemu and runs its tests.
set -euo pipefail
cd "$(dirname "$0")/.."
build=${1:-build}

tools/packages.sh build test
cmake -S . -B "$build" -DCMAKE_BUILD_TYPE=Release -DLCDEMU_TESTS=ON "${@:2}"
cmake --build "$build" --parallel "$(nproc)"
ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --no-tests=error
