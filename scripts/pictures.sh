#!/usr/bin/env bash
# Remakes the README's pictures from what the demo really draws in tmux.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'tmux -S "$work/socket" kill-server 2>/dev/null; rm -rf "$work"' EXIT

# Stack traces name source files, so the checkout's own path is mapped away.
dotnet publish samples/Demo --artifacts-path "$work/build" -o "$work/demo" -p:PathMap="$PWD=/src" -v quiet

# capture NAME COLUMNS ROWS TEXT_TO_WAIT_FOR ARGUMENT...
capture() {
    local name=$1 columns=$2 rows=$3 awaited=$4
    shift 4
    local tmux=(tmux -u -f /dev/null -S "$work/socket")
    "${tmux[@]}" new-session -d -s "$name" -x "$columns" -y "$rows" "env -u NO_COLOR dotnet '$work/demo/Demo.dll' $*; sleep 60"
    for _ in $(seq 600); do
        "${tmux[@]}" capture-pane -e -p -t "$name" >"$work/$name"
        grep -q "$awaited" "$work/$name" && return
        sleep 0.05
    done
    echo "The demo never showed '$awaited'." >&2
    return 1
}

capture AddSimpleConsole 48 100 Checkout --layout stock
capture AddWrappedConsole 48 100 Checkout --layout microsoft
capture WriteTo-WrappedConsole 48 100 Checkout --layout serilog
capture AddPinnedLogPane 64 18 'Batch 28' --pane

mkdir -p docs/images
to_svg="$PWD/scripts/ansi-to-svg.awk"
(cd "$work" && awk -v columns=48 -v rows=34 -f "$to_svg" AddSimpleConsole AddWrappedConsole WriteTo-WrappedConsole) >docs/images/before-after.svg
(cd "$work" && awk -v columns=64 -v rows=18 -f "$to_svg" AddPinnedLogPane) >docs/images/pane.svg
