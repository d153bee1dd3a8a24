#!/usr/bin/env bash
# Fails if a program that was compiled against the last release could break on this checkout's packages.
# It builds that release from the repository's history, so a shallow clone will not do.
set -euo pipefail
released=1501481
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/released"
git archive "$released" | tar -x -C "$work/released"

for name in LogWrap LogWrap.Extensions.Logging Serilog.Sinks.WrappedConsole; do
    dotnet pack "$work/released/src/$name" -o "$work/feed/$name" -v quiet

    # A build folder of its own, since an up-to-date one would skip the validation.
    dotnet pack "src/$name" --artifacts-path "$work/build" -v quiet \
        -p:EnablePackageValidation=true \
        -p:PackageValidationBaselinePath="$(echo "$work/feed/$name"/*.nupkg)" \
        -p:ApiCompatEnableRuleCannotChangeParameterName=true
    echo "ok: $name is compatible with $released"
done
