#!/usr/bin/env bash
# Lists the lines in src/ that are longer than 120 columns. The API lists have one member a line, however long.
set -uo pipefail
cd "$(dirname "$0")/.." || exit
LC_ALL=C.UTF-8 git grep --untracked -nE '^.{121}' -- src ':!*/PublicAPI.*.txt'

# Status 1 is "nothing found"; anything else is a long line or an error.
[ $? = 1 ]
