#!/usr/bin/env bash
# Measures the tool's time and memory beside other programs. Name the races to run, or give no name to run them all:
#   scripts/race-tool.sh [jq] [growth] [tail] [merge] [idle] [grep] [summary] [viewers]
# It needs jq, GNU time, a C compiler and 5 GB of temporary space. The viewers race also needs tspin and lnav.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ulimit -n 4096

dotnet pack src/LogWrap.Tool -o "$work/feed" -v quiet --disable-build-servers
NUGET_PACKAGES="$work/cache" dotnet tool install LogWrap.Tool --tool-path "$work/installed" --source "$work/feed" >/dev/null
dotnet publish src/LogWrap.Tool -f net10.0 -p:PublishAot=true --artifacts-path "$work/build" -o "$work/native" -v quiet --disable-build-servers
native="$work/native/logwrap"
installed="$work/installed/logwrap"

# repeat FILE BYTES: prints whole copies of a file until there are that many bytes.
repeat() { awk -v bytes="$2" '{ text = text $0 "\n" } END { for (done = 0; done < bytes; done += length(text)) printf "%s", text }' "$1"; }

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

# requests BYTES: repeats the sample, and starts the trace ids of each copy with the copy's number.
requests() {
    awk -v bytes="$1" '{ lines[NR] = $0; starts[NR] = index($0, "\"@tr\":\"") } END {
        for (copy = 0; done < bytes; copy++) for (i = 1; i <= NR; i++) {
            if (starts[i]) printf "%s%08x%s\n", substr(lines[i], 1, starts[i] + 6), copy, substr(lines[i], starts[i] + 15)
            else print lines[i]
            done += length(lines[i]) + 1
        }
    }' tests/Logs/serilog.clef
}

# copies FILE COUNT: fills the folder $work/files with that many copies of a file.
copies() {
    rm -rf "$work/files"
    mkdir "$work/files"
    for number in $(seq "$2"); do cp "$1" "$work/files/service-$number.log"; done
}

# Prints the seconds of one run into a pipe, and its memory in KB. grep's exit code for no match is not a failure.
measure() {
    local start=$EPOCHREALTIME
    { /usr/bin/time -q -o "$work/memory" -f %M "$@" || [ "$1 $?" = 'grep 1' ]; } | cat >/dev/null
    awk -v start="$start" -v end="$EPOCHREALTIME" '{ printf "%.3f %d\n", end - start, $1 }' "$work/memory"
}

# take_turns FUNCTION: runs a function that measures several programs, and keeps a line of figures for each round.
# The programs take turns because a shared machine's speed drifts.
rounds=9
take_turns() { for _ in $(seq $rounds); do "$1" | xargs; done >"$work/rounds"; }

# Prints a column of the rounds, or the ratio of two columns, in order on one line.
sorted() { awk "{ print $1 }" "$work/rounds" | sort -g | xargs; }
median() { sorted "$1" | cut -d ' ' -f $((rounds / 2 + 1)); }

# report NAME N: says how many times as long the Nth program of each round takes as the first.
report() {
    local column=$((2 * $2 - 1))
    sorted "\$$column / \$1" | awk -v name="$1" -v seconds="$(median "\$$column")" -v memory="$(median "\$$((column + 1))")" '{
        printf "  %s: %s s, %.3g times as long (%.3g to %.3g), %d MB\n", name, seconds, $((NF + 1) / 2), $1, $NF, memory / 1024
    }'
}

# once NAME COMMAND...: reports one run.
once() { measure "${@:2}" | awk -v name="$1" '{ printf "  %s: %s s, %d MB\n", name, $1, $2 / 1024 }'; }

race_jq() {
    round() {
        measure jq -r '."@t" + " " + (."@m" // ."@mt")' "$work/input"
        measure "$native" --width 80 "$work/input"
        measure "$installed" --width 80 "$work/input"
    }
    for input in sample varied; do
        $input 500000 >"$work/input"
        take_turns round
        echo "$input, 500,000 lines: jq $(median '$1') s"
        report native 2
        report installed 3
    done
}

race_growth() {
    for lines in 500000 5000000; do
        sample $lines >"$work/input"
        echo "sample, $lines lines"
        once native "$native" --width 80 "$work/input"
        once 'native, merged with itself' "$native" --width 80 --merge "$work/input" "$work/input"
    done
}

race_tail() {
    round() {
        measure "$work/$tool/logwrap" --width 80 "$work/input"
        measure "$work/$tool/logwrap" --width 80 --tail 20 "$work/input"
    }
    local rounds=3
    repeat tests/Logs/serilog.clef 1000000000 >"$work/input"
    for tool in native installed; do
        take_turns round
        echo "1 GB of CLEF, $tool: all of it $(median '$1') s"
        report '--tail 20' 2
    done
}

race_merge() {
    varied 5000 >"$work/input"
    for count in 300 1000; do
        copies "$work/input" $count
        echo "$count files of 5,000 records, merged"
        once native "$native" --width 80 --merge "$work"/files/*
        once installed "$installed" --width 80 --merge "$work"/files/*
    done
    varied 3 >"$work/input"
    copies "$work/input" 10000
    echo "10,000 files of 3 records, not merged"
    once native "$native" --width 80 "$work"/files/*
    once installed "$installed" --width 80 "$work"/files/*
}

race_idle() {
    local seconds=20 before
    ticks() { awk '{ print $14 + $15 }' "/proc/$1/stat"; }
    varied 3 >"$work/input"
    copies "$work/input" 1000
    echo "1,000 idle files, followed"
    for tool in native installed; do
        "$work/$tool/logwrap" --width 80 -f "$work/files/*" >/dev/null &
        sleep 5
        before=$(ticks $!)
        sleep $seconds
        awk -v name=$tool -v used=$(($(ticks $!) - before)) -v all=$((seconds * $(getconf CLK_TCK))) \
            'BEGIN { printf "  %s: %.1f%% of a core\n", name, 100 * used / all }'
        kill $!
    done
}

race_grep() {
    round() {
        measure grep -i nowhere "$work/input"
        measure "$native" --width 80 --grep nowhere "$work/input"
        measure "$installed" --width 80 --grep nowhere "$work/input"
        measure "$native" --width 80 --level critical "$work/input"
        measure "$native" --width 80 --where StatusCode=0 "$work/input"
    }
    repeat tests/Logs/serilog.clef 250000000 >"$work/input"
    take_turns round
    echo "250 MB of CLEF, searched with no match: grep -i $(median '$1') s"
    report native 2
    report installed 3
    report 'native, --level' 4
    report 'native, --where' 5
}

race_summary() {
    round() {
        measure "$work/$tool/logwrap" --width 80 "$work/input"
        measure "$work/$tool/logwrap" --width 80 --summary "$work/input"
    }
    requests 200000000 >"$work/input"
    for tool in native installed; do
        take_turns round
        echo "200 MB of CLEF, $tool: showing it $(median '$1') s"
        report --summary 2
    done
    requests 2000000000 >"$work/input"
    echo "2 GB of CLEF, summarised"
    once native "$native" --width 80 --summary "$work/input"
    once installed "$installed" --width 80 --summary "$work/input"
}

race_viewers() {
    round() {
        measure "$native" --width 80 --color always "$work/input"
        measure "$installed" --width 80 --color always "$work/input"
        measure tspin --print "$work/input" </dev/null
        HOME="$work" measure lnav -n "$work/input" </dev/null
    }
    # The records get the dates of Serilog's file format, because lnav is several times slower on lines with no date.
    sed -E 's/^\[([0-9:]{8}) ([A-Z]{3})\]/2026-12-21 \1.123 +00:00 [\2]/' tests/Logs/serilog-console.log >"$work/dated"
    repeat "$work/dated" 30000000 >"$work/input"
    take_turns round
    echo "30 MB of text, in colour: native $(median '$1') s"
    report installed 2
    report "$(tspin --version)" 3
    report "$(lnav -V)" 4
}

[ $# -gt 0 ] || set -- jq growth tail merge idle grep summary viewers
for race in "$@"; do "race_$race"; done
