#!/usr/bin/env bash
# Races the tool, native and installed, against jq on two kinds of CLEF, and shows how its time and memory grow.
# Needs jq, GNU time, a C compiler and 5 GB of temporary space.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet pack src/LogWrap.Tool -o "$work/feed" -v quiet --disable-build-servers
NUGET_PACKAGES="$work/cache" dotnet tool install LogWrap.Tool --tool-path "$work/installed" --source "$work/feed" >/dev/null
dotnet publish src/LogWrap.Tool -f net10.0 -p:PublishAot=true --artifacts-path "$work/build" -o "$work/native" -v quiet --disable-build-servers

# The sample repeats a few templates. The other input has messages of 10 to 60 of its words, and no two alike.
sample() { awk -v count="$1" '{ lines[NR] = $0 } END { for (i = 0; i < count; i++) print lines[i % NR + 1] }' tests/Logs/serilog.clef; }
varied() {
    tr -d '"\\' <tests/Logs/simple-console.log | awk -v count="$1" '{ for (i = 1; i <= NF; i++) words[total++] = $i } END {
        srand(1)
        for (line = 0; line < count; line++) {
            message = line
            for (left = 10 + int(rand() * 51); left > 0; left--) message = message " " words[int(rand() * total)]
            printf "{\"@t\":\"2026-12-21T%02d:%02d:%02d.1234567Z\",\"@m\":\"%s\",\"SourceContext\":\"Shop.Orders.OrderService\"}\n",
                line / 36000 % 24, line / 600 % 60, line / 10 % 60, message
        }
    }'
}

# Prints the median seconds of five runs into a pipe, and that run's memory in KB.
measure() {
    for _ in 1 2 3 4 5; do
        { /usr/bin/time -f '%e %M' "$@" | cat >/dev/null; } 2>&1
    done | sort -n | sed -n 3p
}

for input in sample varied; do
    $input 500000 >"$work/$input"
    read -r peer _ < <(measure jq -r '."@t" + " " + (."@m" // ."@mt")' "$work/$input")
    echo "$input, 500,000 lines: jq $peer s"
    for tool in native installed; do
        measure "$work/$tool/logwrap" --width 80 "$work/$input" |
            awk -v tool=$tool -v peer="$peer" '{ printf "  %s: %s s, %.1f times as fast, %d MB\n", tool, $1, peer / $1, $2 / 1024 }'
    done
done

sample 5000000 >"$work/large"
for files in "$work/sample" "$work/large"; do
    /usr/bin/time -f "native, $(basename "$files"): %e s, %M KB" "$work/native/logwrap" --width 80 "$files" | cat >/dev/null
    /usr/bin/time -f "  merged with itself: %e s, %M KB" "$work/native/logwrap" --width 80 --merge "$files" "$files" | cat >/dev/null
done
