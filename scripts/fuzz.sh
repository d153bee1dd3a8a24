#!/usr/bin/env bash
# Fuzzes wrapping, escaping, highlighting, the parsers of traces, values and templates, and the tool's readers. Needs afl-fuzz (AFL++).
# Usage: scripts/fuzz.sh [SECONDS]
# Replay a finding with: dotnet run --project tests/LogWrap.Fuzz -- FILE
set -euo pipefail
cd "$(dirname "$0")/.."
work=artifacts/fuzz

rm -rf "$work"
dotnet tool restore
dotnet publish tests/LogWrap.Fuzz -c Release -o "$work/bin"
dotnet sharpfuzz "$work/bin/LogWrap.dll"
dotnet sharpfuzz "$work/bin/LogWrap.Extensions.Logging.dll"
dotnet sharpfuzz "$work/bin/LogWrap.Tool.dll"

mkdir "$work/seeds"
printf '\x0b\x02\x21  see /var/lib/shop and read-only\twords\n' >"$work/seeds/ascii"
printf '\x07\x00\x18a \x90red\x91 \x94x\x95link\e[2K' >"$work/seeds/escapes"
printf '\x05\x11\x06\xa9\xaa\xab \xac\x9f\xac\xae\xae e\xa0 \xa4\xa5\xa4' >"$work/seeds/unicode"
printf '\x3b\x00\x18A.BException: m\n   at System.A.B()\n   at System.A.C()\n   at S.A.<B>g__C|0(Int32 a) in /a b.cs:line 1' >"$work/seeds/trace"
printf '\x18\x00\x18x {"a": [1, 2, 3, 4, 5, 6, 7, 8], "b": {c = (1, 2), d = "]"}} y' >"$work/seeds/value"
printf '\x28\x01\x08HTTP GET /a responded 500 in 3ms "a" A.Bc\nselect [a], b.c from d where e = N'"'f'"' -- g' >"$work/seeds/highlight"
printf '\x28\x00\x00{Timestamp:HH} {Level:u3} {Category,-6:short} {{{A,4:0.0}}} {Message}' >"$work/seeds/template"
log() { printf 'L(%s\n' "$2" >"$work/seeds/$1"; }
log clef '{"@t":"2026-12-20T12:00:00.1Z","@mt":"{A,-5:0.0} {@B}","@r":["1.0"],"@l":"Error","@x":"E","@i":7,"A":1,"B":{"C":["\u00e9",1e3],"$type":"T"}}'
log json $'{\n "LogLevel":"Error","Category":"S","EventId":1,"Message":"m","Exception":"A.BException    at A.B()",\n "State":{"{OriginalFormat}":"{A}","A":1},"Scopes":[{"Message":"s"}]\n}'
log simple $'a-1  | 12:00 \e[32minfo\e[0m: S.T[0]\r\na-1  |       => s\na-1  |       m\n[pod/a/b] [12:00:00 ERR] m\n[pod/a/b] A.BException: x\n[pod/a/b]    at A.B()'
log cri $'2026-12-20T12:00:00.123456789+01:00 stdout P 2026-12-20 12:00:00.000 +00:00 [IN\n2026-12-20T12:00:00Z stdout F F] m'
log nlog $'2026-12-20 12:00:00.1|7|ERROR|A.B|m A.BException: x\n   at A.B()|url: /a|action: '
log log4net $'a-1 b 2026-12-20 12:00:00,123 [4] WARN  A.B [(null)] - m\rDec 21 12:00:01 h u[1]: A.B[0] m'
log systemd '<3>A.B[0] => a:1 m A.BException: x    at A.B()  ---> A.CException: y'
log array '[{"ts":1e9,"level":"x","msg":"m","log":{"logger":"A"},"error":[{"Name":"E","stack":["a"],"inner":{}}]}, {"time":"1","MessageTemplate":"{A}","Properties":{"A":1}}]'
log body $'[12:00:01 ERR] 10.0.0.7 - got:\n{"level":"info","msg":"m"}\n[Error] m 7.System.IO.IOException: x\n   at A.B()\nerror: m'
log appservice $'2026-12-20T12:00:00.123456789Z: [INFO]  fail: S[0]\n2026-12-20T12:00:00.123456789Z: [ERROR]        m\n[12:00:01] Error pages'
log learned $'7 [12:00:01 INF] A.Bc m\n7 [12:00:01 WRN] A.Bc - m\n8 [12:00:02 ERR] A.Bc m\n   at A.B()'
log delimited $'A.Bc|(2026-12-20 | 12:00:01)|W|m\nA.Bc|(2026-12-20 | 12:00:01)|I|m\nA.Bc|(2026-12-20 | 12:00:01)|E|'
log timeonly $'12:00:01 <a/b> m\n12:00:02 <a/b> m\n12:00:03 <a/b> m'
log prefix $'p> info: A[0]\np>       m\np>\np> A.cs(1,2): error CS1: m\np> ##[error]m'
log otlp '{"resourceLogs":[{"scopeLogs":[{"logRecords":[{"severityNumber":9,"body":{"stringValue":"a"},"attributes":[{"key":"k","value":{}}]}]}]}]}'
log details '{"@l":"","@m":"Info m","@logwrap":{"Kind":"Text","Source":"a","ScopeRow":"=> a","LevelInMessage":"Info","LeftOut":"1"}}'
log docker '{"log":"warn: S[0] m\n","stream":"stderr","time":"2026-12-20T12:00:00Z"}'

AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 \
    afl-fuzz -i "$work/seeds" -o "$work/out" -t 10000 -m none -G 256 -V "${1:-600}" \
    -- dotnet "$work/bin/LogWrap.Fuzz.dll" >"$work/log" || { tail "$work/log"; exit 1; }

grep -E '^(run_time|execs_done|corpus_count|saved_crashes|saved_hangs) ' "$work/out/default/fuzzer_stats"
! find "$work/out/default/crashes" "$work/out/default/hangs" -name 'id*' | grep .
