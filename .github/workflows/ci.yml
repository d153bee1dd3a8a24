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
      - uses: actions/checkout@v6
        with:
          # The compatibility check builds the earlier releases.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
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
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: bash scripts/check-platforms.sh

  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The executable needs the glibc that it was built with, so it is built in an older distribution.
          - { os: ubuntu-latest, container: "ubuntu:22.04" }
          - { os: windows-latest }
          - { os: macos-latest }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    steps:
      - if: runner.os == 'Linux'
        run: apt-get update -qq && apt-get install -y -qq ca-certificates curl git gcc libicu70 zlib1g-dev
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/LogWrap.Tool -f net10.0 -p:PublishAot=true -o artifacts/native
      - run: artifacts/native/logwrap --width 80 --level error tests/Logs/serilog.clef
        shell: bash
      - name: Check that the executable needs no more than glibc 2.34
        if: runner.os == 'Linux'
        run: |
          needed=$(objdump -T artifacts/native/logwrap | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -1)
          test -n "$needed"
          printf '%s\n' "$needed" GLIBC_2.34 | sort -V -c
      - uses: actions/upload-artifact@v7
        with:
          name: logwrap-${{ runner.os }}-${{ runner.arch }}
          if-no-files-found: error
          path: |
            artifacts/native/logwrap
            artifacts/native/logwrap.exe
