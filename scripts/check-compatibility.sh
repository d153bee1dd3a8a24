#!/usr/bin/env bash
# Fails if a program that was compiled against any release could break on this checkout's packages.
# It builds the releases from the repository's history, so a shallow clone will not do.
set -euo pipefail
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
done
