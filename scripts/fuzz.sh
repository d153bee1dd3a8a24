#!/usr/bin/env bash
# Fuzzes the enumerator, the escape scanner and the escaper. Needs afl-fuzz (AFL++).
# Usage: scripts/fuzz.sh [SECONDS]
# Replay a finding with: dotnet run --project tests/LogWrap.Fuzz -- FILE
set -euo pipefail
cd "$(dirname "$0")/.."
work=artifacts/fuzz

rm -rf "$work"
dotnet tool restore
dotnet publish tests/LogWrap.Fuzz -c Release -o "$work/bin"
dotnet sharpfuzz "$work/bin/LogWrap.dll"

mkdir "$work/seeds"
printf '\x0b\x02\x21  see /var/lib/shop and read-only\twords\n' >"$work/seeds/ascii"
printf '\x07\x00\x18a \x90red\x91 \x94x\x95link\e[2K' >"$work/seeds/escapes"
printf '\x05\x11\x06\xa9\xaa\xab \xac\x9f\xac\xae\xae e\xa0 \xa4\xa5\xa4' >"$work/seeds/unicode"

AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 \
    afl-fuzz -i "$work/seeds" -o "$work/out" -t 10000 -m none -G 256 -V "${1:-600}" \
    -- dotnet "$work/bin/LogWrap.Fuzz.dll" >"$work/log" || { tail "$work/log"; exit 1; }

grep -E '^(run_time|execs_done|corpus_count|saved_crashes|saved_hangs) ' "$work/out/default/fuzzer_stats"
! find "$work/out/default/crashes" "$work/out/default/hangs" -name 'id*' | grep .
