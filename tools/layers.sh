#!/usr/bin/env bash
# Fails if a folder includes one that docs/architecture.md does not let it use.
set -euo pipefail
cd "$(dirname "$0")/.."

status=0
# may_use FOLDER OTHERS: every folder may also use itself, src/base and the public headers.
may_use() {
    local allowed="lcdemu|base|${1##*/}${2:+|$2}"
    if grep -rnE '#include "[a-z_]+/' "$1" | grep -vE "#include \"($allowed)/"; then
        echo "layers: $1 may use only: $allowed" >&2
        status=1
    fi
}

may_use src/base
may_use src/chip
may_use models 'chip|families'
may_use src/bus chip
may_use src/panel chip
may_use src/causes 'chip|bus'
may_use src/display 'chip|bus|panel|causes'
may_use src/trace
may_use src/client
may_use src/os
may_use src/image os
may_use src/capture 'trace|os|display'
may_use src/playback 'trace|os|display|capture'
may_use src/serve 'trace|os|display'
may_use src/compare 'trace|os|display|image|playback'
may_use src/debugger 'trace|os|playback|display'
may_use src/view 'trace|os|image|playback|debugger|display'
may_use src/hosts os
exit "$status"
