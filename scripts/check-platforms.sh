#!/usr/bin/env bash
# Builds the test probe and the tool for other platforms, and runs them here: Windows under Wine, Linux arm64 under
# qemu-user, and musl. Their output has to equal this platform's. The tests that need no terminal run under Wine
# too. For Debian or Ubuntu on x64.
# Usage: scripts/check-platforms.sh [RUNTIME...]
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/install.sh tmux gcc libc6-dev musl wine wine64 qemu-user lib{c6,stdc++6,gcc-s1}-arm64-cross

work=$(mktemp -d)
trap 'tmux -S "$work/tmux" kill-server 2>/dev/null || true; wineserver -k 2>/dev/null || true; rm -rf "$work"' EXIT
unset COLUMNS LOGWRAP_WIDTH LOGWRAP_COLORS DOTNET_WATCH NO_COLOR FORCE_COLOR TMUX
export WINEPREFIX="$work/wine" WINEDEBUG=-all TZ=UTC LANG=C.UTF-8

fail() { echo "FAILED on $runtime: $*" >&2; exit 1; }

# Makes the commands $work/RUNTIME/probe and $work/RUNTIME/logwrap.
build() {
    local folder="$work/$runtime" runner="" suffix=""
    case $runtime in
        win-x64) runner=wine suffix=.exe ;;
        linux-arm64)
            runner="env DOTNET_EnableWriteXorExecute=0 DOTNET_GCHeapHardLimit=0x10000000"
            runner+=" qemu-aarch64 -L /usr/aarch64-linux-gnu" ;;
        linux-musl-x64)
            mkdir "$work/musl"
            cp -L /usr/lib/x86_64-linux-gnu/{libstdc++.so.6,libgcc_s.so.1} "$work/musl"
            gcc -shared -fPIC -nostdlib -fno-stack-protector -o "$work/musl/ld-linux-x86-64.so.2" scripts/libstdc++-on-musl.c
            runner="env LD_LIBRARY_PATH=$work/musl" ;;
    esac
    for program in probe:tests/LogWrap.Terminal.Probe logwrap:src/LogWrap.Tool; do
        local name=${program%:*} project=${program#*:}
        dotnet publish "$project" -f net10.0 -p:TargetFrameworks=net10.0 -r "$runtime" --self-contained \
            -p:InvariantGlobalization=true --artifacts-path "$work/build" -o "$folder/$name.files" -v quiet
        printf '#!/bin/sh\nexec %s %s "$@"\n' "$runner" "$folder/$name.files/${project#*/}$suffix" >"$folder/$name"
        chmod +x "$folder/$name"
    done
}

crash() {
    local code=0
    (ulimit -c 0; LOGWRAP_WIDTH=50 "$work/$runtime/probe" none "$@" on-crash:stderr:handled crash:main) 2>&1 || code=$?
    printf '\nexit code %s\n' $code
}

# Both adapters, batched writes up to an abrupt exit, folding, a crash, and the tool. Frame counts differ with the JIT.
into_a_pipe() {
    for logger in microsoft serilog; do
        LOGWRAP_WIDTH=40 "$work/$runtime/probe" $logger long:end
        LOGWRAP_WIDTH=40 "$work/$runtime/probe" $logger-batched infos:2000 exit
    done
    LOGWRAP_WIDTH=200 "$work/$runtime/probe" pretty exception | sed -nE 's/[0-9]+ frames? in/N frames in/p; /Exception:/p'

    # The exit code of a crash differs between platforms, so it is compared with the same crash without the report.
    local usual
    usual=$(crash | tail -1)
    crash install | sed "s/^$usual\$/the usual exit code/" | grep -E '^(crit|Unhandled exception\. S|handled|the usual)|on purpose'
    echo "$runtime crashes with $usual" >&2
    for sample in tests/Logs/*.* tests/Logs/traces/*; do
        "$work/$runtime/logwrap" --width 70 <"$sample"
    done
}

t() { tmux -u -f /dev/null -S "$work/tmux" "$@"; }

# Waits until the row that ends in a word is on the screen, and checks the widest row of its record.
expect_width() {
    local word=$1 widest=$2 seen
    for _ in $(seq 600); do
        t capture-pane -p -J | grep -Eq "word $word *$|^ +$word *$" && break || sleep 0.2
    done
    seen=$(t capture-pane -p -J | sed -E 's/ +$//' | tac | sed -n "/ $word\$/,/^[^ ]/p" | wc -L)
    [ "$seen" = "$widest" ] || { t capture-pane -p >&2; fail "the widest row of '$word' is $seen, not $widest"; }
}

on_a_terminal() {
    local run="$work/$runtime"
    printf '[INF] %s tool\n' "$(printf 'word %.0s' {1..29})word" >"$work/log"

    # dotnet watch redirects both output streams. Wine learns the terminal's size only if its first program has them.
    local watched="$run/probe microsoft long:watched >watched 2>&1"
    [ "$runtime" != win-x64 ] ||
        watched="wine cmd /c 'win-x64\\probe.files\\LogWrap.Terminal.Probe.exe microsoft long:watched >watched 2>&1'"

    # Wine's console takes escape sequences for text, so it gets no colour and no pane.
    t new-session -d -x 52 -y 40 -c "$work" "
        [ $runtime != win-x64 ] || export NO_COLOR=1
        $run/probe microsoft long:microsoft; $run/probe serilog long:serilog
        $run/probe serilog-batched long:batched; $run/logwrap log
        DOTNET_WATCH=1 $watched; cat watched
        [ $runtime = win-x64 ] || $run/probe serilog-pane long:before wait:never </dev/null; sleep 600"
    expect_width microsoft 50
    expect_width serilog 50
    expect_width batched 50
    expect_width tool 51
    expect_width watched 50

    if [ "$runtime" != win-x64 ]; then
        expect_width before 50
        t resize-window -x 82
        for _ in $(seq 100); do [ "$(t capture-pane -p | tail -4 | wc -L)" = 80 ] && break || sleep 0.2; done
        expect_width before 80
    fi
    t kill-server
}

# With write-xor-execute on, Wine 8 crashes when a dynamic method is collected. The runner has a setting of its own.
tests_under_wine() {
    for name in LogWrap.Tests LogWrap.Extensions.Logging.Tests Serilog.Sinks.WrappedConsole.Tests LogWrap.Tool.Tests; do
        # Tests find their files from this depth.
        local folder=tests/$name/bin/wine/net10.0
        dotnet publish "tests/$name" -c Debug -r win-x64 --no-self-contained --artifacts-path "$work/tests" -o "$folder" -v quiet
        dotnet publish tests/LogWrap.TestRunner -r win-x64 --self-contained -p:InvariantGlobalization=true \
            -p:PredefinedCulturesOnly=false --artifacts-path "$work/build" -o "$folder" -v quiet
        (cd "$folder"; DOTNET_EnableWriteXorExecute=0 LOGWRAP_CASES_PERCENT=2 wine LogWrap.TestRunner.exe "$name" </dev/null) |
            cat || fail "$name"
        rm -r "tests/$name/bin/wine"
    done
}

runtime=linux-x64
build
into_a_pipe </dev/null >"$work/expected"
grep -q 'N frames in System.Text' "$work/expected" || fail "nothing was folded"
grep -q 'the usual exit code' "$work/expected" || fail "the crash report changed the exit code"

[ $# -gt 0 ] || set -- win-x64 linux-arm64 linux-musl-x64
for runtime in "$@"; do
    build
    into_a_pipe </dev/null | tr -d '\r' | diff "$work/expected" - || fail "the output differs"
    on_a_terminal
    [ "$runtime" != win-x64 ] || tests_under_wine
    echo "ok: $runtime"
done
