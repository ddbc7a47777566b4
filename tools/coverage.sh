#!/usr/bin/env bash
# Measures how many lines of models/ the unit tests run, and fails below 95 %.
set -euo pipefail
cd "$(dirname "$0")/.."
build='build-coverage'

tools/packages.sh build test coverage
cmake -S . -B "$build" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS=--coverage -DLCDEMU_TESTS=ON \
    -DLCDEMU_PROGRAMS=OFF
cmake --build "$build" --parallel "$(nproc)"
find "$build" -name '*.gcda' -delete
ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --exclude-regex properties
gcovr --root . --filter models/ --fail-under-line 95 "$build"
