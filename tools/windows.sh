#!/usr/bin/env bash
# windows.sh [CMAKE OPTION...]: cross-builds build-windows/lcdemu.exe, and beside it a ZIP with the
# samples and the manual. Installs what is missing.
set -euo pipefail
cd "$(dirname "$0")/.."
build='build-windows'

tools/packages.sh windows
libraries=$(tools/windows/libraries.sh)
if ! grep -qsF "=$libraries" "$build/CMakeCache.txt"; then
    rm -rf "$build" # it was made with other libraries
fi
cmake -S . -B "$build" --toolchain "$PWD/tools/windows/toolchain.cmake" --no-warn-unused-cli \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_FIND_ROOT_PATH="$libraries" \
    -DLCDEMU_LICENCES="$libraries/licences" "$@"
cmake --build "$build" --parallel "$(nproc)"
cpack --config "$build/CPackConfig.cmake" -B "$build"
