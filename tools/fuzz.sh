#!/usr/bin/env bash
# fuzz.sh [SECONDS [TARGET...]]: runs the fuzzers under ASan and UBSan, each for that long. With no
# arguments, each makes a short pass from a fixed seed. An input that fails is left in the build folder;
# once it is mended, keep it in tests/fuzz/corpus/TARGET. The target traffic:CHIP tries one chip alone.
# JOBS says how many run at once.
set -euo pipefail
cd "$(dirname "$0")/.."
build='build-fuzz'

tools/packages.sh build test fuzz
cmake -S . -B "$build" -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=RelWithDebInfo -DLCDEMU_FUZZ=ON \
    -DLCDEMU_TESTS=ON -DLCDEMU_WINDOW=OFF
cmake --build "$build" --target fuzzers --parallel "$(nproc)"

length=(-seed=1 -runs=3000 -max_total_time=20)
if (($# > 0)); then
    length=(-max_total_time="$1")
fi
targets=("${@:2}")
if ((${#targets[@]} == 0)); then
    mapfile -t targets < <(ls tests/fuzz/corpus)
fi

fuzz() {
    local target=${1%:*} log=$build/$1.log
    mkdir -p "$build/corpus/$1"
    if ! LCDEMU_FUZZ_CHIP=${1#*:} "$build/tests/fuzz/fuzz_$target" "${@:2}" -max_len=4096 \
        -close_fd_mask=2 -timeout=60 -rss_limit_mb=1024 -malloc_limit_mb=128 \
        -artifact_prefix="$build/$1-" "$build/corpus/$1" "tests/fuzz/corpus/$target" >"$log" 2>&1; then
        tail -n 60 "$log"
        return 1
    fi
    echo "$1: $(tail -n 1 "$log")"
}
export -f fuzz
export build
printf '%s\n' "${targets[@]}" |
    xargs -P "${JOBS:-$(nproc)}" -I TARGET bash -c 'fuzz "$@"' fuzz TARGET "${length[@]}"
