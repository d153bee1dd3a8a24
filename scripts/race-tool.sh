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

# Prints the seconds of one run into a pipe, and its memory in KB.
measure() { { /usr/bin/time -f '%e %M' "$@" | cat >/dev/null; } 2>&1; }

rounds=9
# Prints a column of the rounds, or the ratio of two, in order on one line.
sorted() { awk "{ print $1 }" "$work/rounds" | sort -g | xargs; }
median() { sorted "$1" | cut -d ' ' -f $((rounds / 2 + 1)); }
report() {
    sorted "\$1 / \$$2" | awk -v tool="$1" -v seconds="$(median "\$$2")" -v memory="$(median "\$$(($2 + 1))")" '{
        printf "  %s: %s s, %.1f times as fast (%.1f to %.1f), %d MB\n", tool, seconds, $((NF + 1) / 2), $1, $NF, memory / 1024
    }'
}

# They take turns, since a shared machine's speed drifts.
for input in sample varied; do
    $input 500000 >"$work/$input"
    for _ in $(seq $rounds); do
        {
            measure jq -r '."@t" + " " + (."@m" // ."@mt")' "$work/$input"
            measure "$work/native/logwrap" --width 80 "$work/$input"
            measure "$work/installed/logwrap" --width 80 "$work/$input"
        } | xargs
    done >"$work/rounds"
    echo "$input, 500,000 lines: jq $(median '$1') s"
    report native 3
    report installed 5
done

sample 5000000 >"$work/large"
for files in "$work/sample" "$work/large"; do
    /usr/bin/time -f "native, $(basename "$files"): %e s, %M KB" "$work/native/logwrap" --width 80 "$files" | cat >/dev/null
    /usr/bin/time -f "  merged with itself: %e s, %M KB" "$work/native/logwrap" --width 80 --merge "$files" "$files" | cat >/dev/null
done
