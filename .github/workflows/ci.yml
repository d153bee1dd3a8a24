name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the earlier releases.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Download Unicode's files for the conformance tests
        shell: bash
        run: |
          scripts/download-unicode.sh "$RUNNER_TEMP/unicode"
          echo "LOGWRAP_UNICODE_DATA=$RUNNER_TEMP/unicode" >>"$GITHUB_ENV"
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os != 'Linux'
        run: dotnet test

  platforms:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash scripts/check-platforms.sh

  native:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/LogWrap.Tool -f net10.0 -p:PublishAot=true -o artifacts/native
      - run: artifacts/native/logwrap --width 80 --level error tests/Logs/serilog.clef
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: logwrap-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            artifacts/native/logwrap
            artifacts/native/logwrap.exe
