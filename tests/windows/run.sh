#!/usr/bin/env bash
# run.sh [BUILD [UNITTEST OPTION...]]: tests the ZIP that tools/windows.sh has made, under Wine,
# against the Linux build in BUILD.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools/packages.sh wine
LCDEMU_BUILD=${1:-build} PYTHONPATH=tests/support \
    python3 -B -m unittest discover --start-directory tests/windows --pattern '*_test.py' "${@:2}"
