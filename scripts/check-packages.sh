#!/usr/bin/env bash
# Builds a small program outside the checkout in six ways, as users would, and checks its output and the tool's.
# The clone is of the last commit. Native AOT needs a C compiler and zlib's headers.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset COLUMNS LOGWRAP_WIDTH LOGWRAP_COLORS DOTNET_WATCH NO_COLOR FORCE_COLOR DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION

dotnet pack "$repo/LogWrap.sln" -o "$work/feed" -v quiet

fail() { echo "FAILED: $*" >&2; exit 1; }

# Every package is whole, and a user of one logging library pulls in nothing of the other.
check_package() {
    local name=$1 foreign=$2 package=("$work/feed/$1".[0-9]*.nupkg) listing manifest
    listing=$(unzip -Z1 "${package[0]}")
    manifest=$(unzip -p "${package[0]}" "$name.nuspec")
    for file in lib/net{8,10}.0/"$name".{dll,xml} PACKAGE.md LICENSE icon.png "${@:3}"; do
        grep -qx "$file" <<<"$listing" || fail "$name lacks $file"
    done
    [ -f "${package[0]%.nupkg}.snupkg" ] || fail "$name has no symbols"
    ! grep -E "<dependency id=\"$foreign" <<<"$manifest" || fail "$name has a dependency that it should not"
}
check_package LogWrap '' THIRD-PARTY-NOTICES.txt
check_package LogWrap.Extensions.Logging Serilog
check_package Serilog.Sinks.WrappedConsole Microsoft
for adapter in LogWrap.Extensions.Logging Serilog.Sinks.WrappedConsole; do
    manifest=$(unzip -p "$work/feed/$adapter".[0-9]*.nupkg "$adapter.nuspec")
    version=$(sed -n 's|.*<version>\(.*\)</version>.*|\1|p' <<<"$manifest")
    grep -qF "<dependency id=\"LogWrap\" version=\"[$version]\"" <<<"$manifest" || fail "$adapter does not pin the core"
done
[ "$(ls "$work"/feed/*.nupkg | wc -l)" = 4 ] || fail "there should be four packages"
"$repo/scripts/check-tool.sh" "$work/feed"

# check NAME FRAMEWORK REFERENCES [PUBLISH_ARGUMENT...]
check() {
    local name=$1 framework=$2 references=$3 folder="$work/$1" crash
    shift 3
    mkdir "$folder"
    cp "$repo/tests/LogWrap.Consumer/Program.cs" "$folder"

    # A package cache of its own, since the user's may hold an older build of the same version.
    cat >"$folder/app.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>$framework</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <TrimmerSingleWarn>false</TrimmerSingleWarn>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$work/cache</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>$references</ItemGroup>
</Project>
PROJECT
    dotnet publish "$folder" -o "$folder/out" "$@" >"$folder/log" || { cat "$folder/log"; fail "$name did not build"; }
    ! grep -E 'warning.*(LogWrap|WrappedConsole)' "$folder/log" || fail "$name: a warning about our assemblies"
    "$folder/out/app" | diff "$repo/tests/LogWrap.Consumer/expected.txt" - || fail "$name: wrong output"
    crash=$(ulimit -c 0; LOGWRAP_WIDTH=50 "$folder/out/app" crash 2>&1) && fail "$name: a crash gave exit code 0"
    [ "$(grep -E 'Unhandled|purpose|^handled' <<<"$crash" | xargs)" = 'crit Unhandled exception. InvalidOperationException: on purpose handled' ] ||
        fail "$name: wrong crash report: $crash"
    echo "ok: $name"
}

packages='<PackageReference Include="LogWrap.Extensions.Logging" Version="*" /><PackageReference Include="Serilog.Sinks.WrappedConsole" Version="*" />'
projects='<ProjectReference Include="../source/src/LogWrap.Extensions.Logging/*.csproj;../source/src/Serilog.Sinks.WrappedConsole/*.csproj" />'
git clone --quiet "file://$repo" "$work/source"

check packed net10.0 "$packages"
check cloned net10.0 "$projects"
check native-aot net10.0 "$packages<TrimmerRootAssembly Include=\"LogWrap;LogWrap.Extensions.Logging;Serilog.Sinks.WrappedConsole\" />" --use-current-runtime -p:PublishAot=true
check dotnet-8 net8.0 "$packages<PackageReference Include=\"Microsoft.Extensions.Logging.Abstractions\" Version=\"8.0.0\" />" \
    --use-current-runtime --self-contained -p:DefineConstants=LOGGING_8
check dotnet-8-logging-9 net8.0 "$packages<PackageReference Include=\"Microsoft.Extensions.Logging.Console\" Version=\"9.0.0\" />" \
    --use-current-runtime --self-contained
check logging-11 net10.0 "$packages<PackageReference Include=\"Microsoft.Extensions.Logging.Console\" Version=\"11.0.0\" />"
