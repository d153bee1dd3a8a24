#!/usr/bin/env bash
# Installs the packed tool from a feed, outside the checkout, and has it read every sample, bare and behind each prefix.
# Then builds the native executable, which must show the same with no .NET to be found.
# Usage: scripts/check-tool.sh FEED. It is a part of check-packages.sh, and needs jq and a C compiler.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
logs=$repo/tests/Logs
feed=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

NUGET_PACKAGES="$work/cache" dotnet tool install LogWrap.Tool --tool-path tools --source "$feed" >log || { cat log; exit 1; }

time=2026-12-20T04:54:17.123456789Z
behind() {
    case $1 in
        compose) sed 's/^/web-1  | /' ;;
        kubectl) sed "s#^#[pod/web/app] $time #" ;;
        cri) sed -E "s/^(.{0,40})(.*)/$time stdout P \1\n$time stdout F \2/" ;;
        json-file) jq -Rc --arg time $time '{log: (. + "\n"), stream: "stdout", $time}' ;;
    esac
}
show() { tools/logwrap --width 100 --template '<{Level}>{NewLine}{Message}' | sed -E 's/^(web-1|web\/app) \| //'; }

# The samples are separate runs of one program, so only each event's level and first word are the same in all.
events() { awk '/^<[a-z]+>$/ { level = $0; getline; print level, $1 }' | sort; }

show <"$logs/simple-console.log" | events >expected
[ "$(wc -l <expected)" = 38 ] || { echo "FAILED: the tool should show 38 events" >&2; exit 1; }
for sample in simple-console.log serilog-console.log json-console.log serilog.clef; do
    show <"$logs/$sample" >bare
    events <bare | diff expected - || { echo "FAILED: $sample shows other events" >&2; exit 1; }
    for prefix in compose kubectl cri json-file; do
        behind $prefix <"$logs/$sample" | show | diff bare - || { echo "FAILED: $sample behind $prefix" >&2; exit 1; }
    done
done
echo "ok: the installed tool"

dotnet publish "$repo/src/LogWrap.Tool" -f net10.0 -p:PublishAot=true --artifacts-path "$work/build" -o published >log || { cat log; exit 1; }
! grep warning log || { echo "FAILED: the native build warns" >&2; exit 1; }
mkdir native
mv published/logwrap native
gzip <"$logs/serilog.clef" >packed.gz
flags=(--width 70 --color always --properties --merge --grep 'order|fail' --since 2026-01-01 packed.gz "$logs"/*.log "$logs"/formats/*)
tools/logwrap "${flags[@]}" >expected
grep -q 'Could not place' expected
DOTNET_ROOT=/nonexistent native/logwrap "${flags[@]}" | diff expected - || { echo "FAILED: the native tool shows something else" >&2; exit 1; }
echo "ok: the native tool"
