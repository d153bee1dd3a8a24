#!/usr/bin/env bash
# Remakes the README's pictures from what is really drawn in tmux.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'tmux -S "$work/socket" kill-server 2>/dev/null; rm -rf "$work"' EXIT

dotnet build samples/Demo -v quiet
dotnet build tests/LogWrap.Terminal.Probe -v quiet
demo="$PWD/samples/Demo/bin/Debug/net10.0/Demo.dll"
probe="$PWD/tests/LogWrap.Terminal.Probe/bin/Debug/net10.0/LogWrap.Terminal.Probe.dll"

# capture NAME COLUMNS ROWS TEXT_TO_WAIT_FOR PROGRAM ARGUMENT...
capture() {
    local name=$1 columns=$2 rows=$3 awaited=$4 program=$5
    shift 5
    local tmux=(tmux -u -f /dev/null -S "$work/socket")
    "${tmux[@]}" new-session -d -s "$name" -x "$columns" -y "$rows" "env -u NO_COLOR dotnet '$program' $*; sleep 60"
    for _ in $(seq 600); do
        "${tmux[@]}" capture-pane -e -p -t "$name" >"$work/$name"
        grep -q "$awaited" "$work/$name" && return
        sleep 0.05
    done
    echo "$name never showed '$awaited'." >&2
    return 1
}

# The failure is replayed from tests/Logs.
capture AddSimpleConsole 60 120 'application)' "$probe" stock failure
capture AddWrappedConsole 60 120 '13 frames' "$probe" folding failure
capture AddPinnedLogPane 64 18 'Batch 28' "$demo" --pane

mkdir -p docs/images
to_svg="$PWD/scripts/ansi-to-svg.awk"
(cd "$work" && awk -v columns=60 -v rows=18 -f "$to_svg" AddSimpleConsole AddWrappedConsole) >docs/images/before-after.svg
(cd "$work" && awk -v columns=64 -v rows=18 -f "$to_svg" AddPinnedLogPane) >docs/images/pane.svg
