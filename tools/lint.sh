#!/usr/bin/env bash
# lint.sh [BUILD]: the formatter, the linters and mypy. BUILD is one that test.sh has made.
set -euo pipefail
cd "$(dirname "$0")/.."
build=${1:-build}

files() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

tools/packages.sh lint
files '*.c' '*.h' '*.cpp' | xargs -0 clang-format --dry-run --Werror
files '*.py' | xargs -0 flake8
files 'tools/*.py' | xargs -0 mypy --strict --cache-dir "$build/mypy"
files '*.sh' '*.bash' .ci/run | xargs -0 shellcheck
tools/layers.sh
tools/circles.sh "$build"

# Its count of the warnings that it suppressed in system headers is only noise.
tidy() {
    xargs -0 -n 8 -P "$(nproc)" "$@" 2>&1 | sed '/ warnings\? generated\.$/d'
}
files '*.c' '*.cpp' ':!:tools/*/firmware/*' ':!:*/windows/*' ':!:*/windows.c' \
    ':!:*/hdl/*' | tidy clang-tidy --quiet -p "$build"
echo "lint: clean"
