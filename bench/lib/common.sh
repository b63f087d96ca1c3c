#!/usr/bin/env bash
# What the benchmarks share. Each one prints its figures beside their bars, and fails if it misses one.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
bravo=$root/bravo
work=$(mktemp -d)
missed=0

finish() {
    local status=$?
    rm -rf "$work"
    exit $((status ? status : missed))
}
trap finish EXIT
"$bravo" --version >/dev/null

# measure COMMAND...: runs a command, and sets seconds and megabytes for its whole process. Needs GNU time.
# shellcheck disable=SC2034
measure() {
    /usr/bin/time -o "$work/time" -f '%e %M' "$@" 2>"$work/log" || { cat "$work/log" >&2; return 1; }
    read -r seconds kilobytes <"$work/time"
    megabytes=$((kilobytes / 1024))
}

# calculate EXPRESSION: prints the value of an awk expression.
calculate() {
    awk "BEGIN { printf \"%.4g\", ($1) }"
}

# score FILE KEY: prints a number from a file of JSON.
score() {
    grep -oE "\"$2\":-?[0-9.E-]+" "$1" | head -n 1 | cut -d: -f2
}

# figure NAME VALUE: prints a figure that has no bar.
figure() {
    printf '%-64s %10.2f\n' "$1" "$2"
}

# bar NAME VALUE RELATION LIMIT: prints a figure, and whether it passes.
bar() {
    local verdict=passes
    if [[ $(calculate "$2 $3 $4") == 0 ]]; then
        verdict=MISSES
        missed=1
    fi
    printf '%-64s %10.2f  %s %s %s\n' "$1" "$2" "$verdict" "$3" "$4"
}
