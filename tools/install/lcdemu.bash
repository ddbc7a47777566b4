# Bash completion for lcdemu. The words come from the program itself, so they never go stale.
# shellcheck shell=bash

_lcdemu_commands() {
    "$1" --help 2>/dev/null | awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { print $1 }'
}

_lcdemu_options() {
    "$@" --help 2>/dev/null | grep '^  -' | grep -oE '(^| )--?[a-z][a-z-]*'
}

# Chips are listed at the margin, and what belongs to a chip is indented by four.
_lcdemu_names() {
    local indent='    '
    [[ $2 == chips ]] && indent=''
    "$1" list "${@:2}" 2>/dev/null | awk "/^${indent}[^ ]/ { print \$1 }"
}

_lcdemu() {
    local program=$1 current=$2 previous=$3 words="" word command=() chip=() i
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ ${COMP_WORDS[i - 1]} == --chip ]]; then
            chip=(--chip "$word")
        elif ((${#command[@]} == 0)) && _lcdemu_commands "$program" | grep -qxF -- "$word"; then
            command=("$word")
        fi
    done
    case $previous in
    --chip) words=$(_lcdemu_names "$program" chips) ;;
    --bus) words=$(_lcdemu_names "$program" buses "${chip[@]}") ;;
    --panel) words=$(_lcdemu_names "$program" panels "${chip[@]}") ;;
    --look) words="ideal real" ;;
    *)
        if [[ $current == -* ]]; then
            words=$(_lcdemu_options "$program" "${command[@]}")
        elif ((COMP_CWORD == 1)); then
            words=$(_lcdemu_commands "$program")
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}

complete -o default -o bashdefault -F _lcdemu lcdemu
