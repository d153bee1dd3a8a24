#!/usr/bin/env bash
# Races the installed tool against jq on the CLEF sample, repeated, and shows how its time and memory grow.
# Needs jq, GNU time and 5 GB of temporary space.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet pack src/LogWrap.Tool -o "$work/feed" -v quiet --disable-build-servers
NUGET_PACKAGES="$work/cache" dotnet tool install LogWrap.Tool --tool-path "$work/tools" --source "$work/feed" >/dev/null

repeat() { awk -v count="$1" '{ lines[NR] = $0 } END { for (i = 0; i < count; i++) print lines[i % NR + 1] }' tests/Logs/serilog.clef; }
repeat 500000 >"$work/small"
repeat 5000000 >"$work/large"

measure() {
    /usr/bin/time -f "$1: %e s, %M KB" "${@:2}" | cat >/dev/null
}
for _ in 1 2 3 4 5; do
    measure "jq, 500,000 lines" jq -r '."@t" + " " + ."@mt"' "$work/small"
    measure "logwrap, 500,000 lines" "$work/tools/logwrap" --width 80 "$work/small"
done
measure "logwrap, 5,000,000 lines" "$work/tools/logwrap" --width 80 "$work/large"
