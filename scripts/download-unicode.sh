#!/usr/bin/env bash
# Downloads the Unicode files that the table generator and the conformance tests read into the given folder.
set -euo pipefail
folder=${1:?Give the folder to download to.}
release=https://www.unicode.org/Public/17.0.0

download() { curl --fail --silent --show-error --location --retry 3 --create-dirs --output "$folder/$1" "$2"; }

for file in DerivedCoreProperties.txt LineBreak.txt auxiliary/GraphemeBreak{Property,Test}.txt emoji/emoji-data.txt \
    extracted/Derived{EastAsianWidth,GeneralCategory}.txt; do
    download "$file" "$release/ucd/$file"
done

# This file is published with the emoji data, and not in the character database.
download emoji/emoji-test.txt "$release/emoji/emoji-test.txt"
