#!/usr/bin/env bash
# Fails if a program that was compiled against any release could break on this checkout's packages.
# It builds the releases from the repository's history, so a shallow clone will not do.
set -euo pipefail
layouts=(microsoft serilog)
releases=(1501481 ef3182c 487a7c8 00a105b)
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for released in "${releases[@]}"; do
    mkdir "$work/$released"
    git archive "$released" | tar -x -C "$work/$released"

    for name in LogWrap LogWrap.Extensions.Logging Serilog.Sinks.WrappedConsole; do
        feed="$work/feed/$released/$name"
        dotnet pack "$work/$released/src/$name" -o "$feed" -v quiet

        # A build folder of its own, since an up-to-date one would skip the validation.
        dotnet pack "src/$name" --artifacts-path "$work/build/$released" -v quiet \
            -p:EnablePackageValidation=true \
            -p:PackageValidationBaselinePath="$(echo "$feed"/*.nupkg)" \
            -p:ApiCompatEnableRuleCannotChangeParameterName=true
        echo "ok: $name is compatible with $released"
    done

    # The release's own sample runs first with only the core replaced, and then with the adapters replaced too.
    demo="$work/demo/$released"
    dotnet build "$work/$released/samples/Demo" -c Release -o "$demo" -v quiet >/dev/null
    mapfile -t pretty < <(grep -oh -m1 -- '--pretty' "$work/$released/samples/Demo/Arguments.cs" | head -1)
    for replaced in LogWrap "LogWrap.Extensions.Logging Serilog.Sinks.WrappedConsole"; do
        for name in $replaced; do
            cp "$work/build/$released/bin/$name/release_net10.0/$name.dll" "$demo"
        done

        for layout in "${layouts[@]}"; do
            LOGWRAP_WIDTH=60 FORCE_COLOR=1 dotnet "$demo/Demo.dll" --layout "$layout" "${pretty[@]}" >"$work/output"
            grep -qi 'order' "$work/output"
        done
        echo "ok: the Demo of $released runs with this checkout's $replaced"
    done
done
