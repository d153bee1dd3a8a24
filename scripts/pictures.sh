#!/usr/bin/env bash
# Remakes the manual's pictures from what is really drawn in tmux. Needs curl.
# Usage: scripts/pictures.sh [FOLDER [dark|light]]
set -euo pipefail
cd "$(dirname "$0")/.."
pictures=${1:-docs/images}
mkdir -p "$pictures"
work=$(mktemp -d)
tmux=(tmux -u -f /dev/null -S "$work/socket")
trap '"${tmux[@]}" kill-server 2>/dev/null; rm -rf "$work"' EXIT

dotnet build samples/Demo -v quiet
dotnet build samples/Importer -v quiet
dotnet build samples/WebApp -v quiet
dotnet build src/LogWrap.Tool -f net10.0 -v quiet

# start SESSION COLUMNS ROWS SAMPLE ARGUMENT...
start() {
    "${tmux[@]}" new-session -d -s "$1" -x "$2" -y "$3" -c "$PWD/samples/$4" \
        "env -u NO_COLOR dotnet bin/Debug/net10.0/$4.dll ${*:5}; sleep 60"
}

# capture SESSION PATTERN_TO_WAIT_FOR
capture() {
    for _ in $(seq 600); do
        "${tmux[@]}" capture-pane -e -p -t "$1" >"$work/$1"
        grep -q "$2" "$work/$1" && return
        sleep 0.05
    done
    echo "$1 never showed '$2'." >&2
    return 1
}

# Keeps what two concurrent payments and one failing request log.
serve() {
    start "$1" 70 400 WebApp --urls http://127.0.0.1:0 --Logging:LogLevel:Microsoft.AspNetCore Warning "${@:2}"
    capture "$1" 'Content root'
    local url
    url=$(grep -o 'http://127.0.0.1:[0-9]*' "$work/$1")
    curl -s --noproxy '*' --parallel --parallel-immediate "$url/pay/c-[1-2]" >/dev/null 2>&1
    sleep 1
    curl -s --noproxy '*' -o /dev/null "$url/fail"
    sleep 1
    capture "$1" 'Kestrel'
    awk '/Content root/ { isPast = 1 } isShown; isPast && /WebApp/ { isShown = 1 }' "$work/$1" >"$work/$1.requests"
}

# Logs a few seconds of requests as CLEF. One kind fails all along, one for a while, and one from near the end.
log_incident() {
    start incident 80 24 WebApp --urls http://127.0.0.1:0 --UseSerilog true --Serilog:WriteTo:1:Name File \
        --Serilog:WriteTo:1:Args:path "$work/web.clef" \
        --Serilog:WriteTo:1:Args:formatter "'Serilog.Formatting.Compact.CompactJsonFormatter, Serilog.Formatting.Compact'"
    capture incident 'Content root'
    local url paths
    url=$(grep -o 'http://127.0.0.1:[0-9]*' "$work/incident")
    for step in $(seq 60); do
        paths=("$url/orders/4815[0-9]")
        ((step % 2 == 1)) || paths+=("$url/fail")
        ((step < 20 || step > 30)) || paths+=("$url/rates")
        ((step < 45)) || paths+=("$url/pay/c-[1-4]9")
        curl -s --noproxy '*' --parallel "${paths[@]}" >/dev/null 2>&1
        sleep 0.2
    done
}

serve stock --UseStock true
serve pretty
start pane 64 18 Demo --pane --pretty
capture pane 'Batch [^ ]*28'
start progress 70 10 Importer
capture progress 'Which year'
"${tmux[@]}" send-keys -t progress Enter
capture progress 'customers.*[56][0-9]%'
log_incident
"${tmux[@]}" new-session -d -s summary -x 80 -y 24 -c "$work" \
    "env -u NO_COLOR dotnet '$PWD/src/LogWrap.Tool/bin/Debug/net10.0/LogWrap.Tool.dll' web.clef --summary --level error; sleep 60"
capture summary 'RatesClient.cs'

to_svg=(awk -v "theme=${2:-dark}" -f scripts/ansi-to-svg.awk)
"${to_svg[@]}" -v columns=70 -v "rows=$(grep -c . "$work/pretty.requests")" \
    -v 'titles=AddSimpleConsole()|Pretty, showing the value Customer' \
    "$work/stock.requests" "$work/pretty.requests" >"$pictures/before-after.svg"
"${to_svg[@]}" -v columns=64 -v rows=18 -v 'titles=AddPinnedLogPane' "$work/pane" >"$pictures/pane.svg"
"${to_svg[@]}" -v columns=70 -v rows=10 -v 'titles=AddPinnedLogPane, with Spectre.Console' "$work/progress" >"$pictures/progress.svg"
"${to_svg[@]}" -v columns=80 -v rows=22 -v 'titles=logwrap web.clef --summary --level error' "$work/summary" >"$pictures/summary.svg"
