#!/usr/bin/env bash
# circles.sh BUILD: fails if files of the product call each other, directly or in a longer circle.
set -euo pipefail
cd "$1"

# A constant table that names its handlers calls none of them, so only functions count as used.
pairs() {
    find src -name '*.c.o' -print0 | xargs -0 nm --print-file-name --portability | awk '
        { sub(/:$/, "", $1); sub(/CMakeFiles\/[^\/]*\//, "", $1) }
        $3 == "T" { home[$2] = $1 }
        $3 == "U" { uses[$1 " " $2] = 1 }
        END { for (use in uses) { split(use, u); if (u[2] in home) print u[1], home[u[2]] } }'
}
pairs | sort -u | tsort >/dev/null
