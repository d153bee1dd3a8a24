name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

jobs:
  # Runs all the checks, and builds the native executables.
  ci:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x

      - name: Check that the tag names the packages' version
        run: test "v$(dotnet msbuild src/LogWrap -getProperty:Version)" = "$GITHUB_REF_NAME"

      - run: dotnet pack -o artifacts/release -p:ContinuousIntegrationBuild=true

      - uses: actions/download-artifact@v8
        with:
          pattern: logwrap-*
          path: artifacts/native

      # Artifacts lose their permissions, and an archive keeps the executable bit for the user.
      - name: Archive the executables, and write the checksums
        run: |
          for folder in artifacts/native/*; do
            chmod +x "$folder"/*
            cp LICENSE THIRD-PARTY-NOTICES.txt "$folder"
            tar -czf "artifacts/release/$(basename "$folder").tar.gz" -C "$folder" .
          done
          cd artifacts/release
          sha256sum -- *.nupkg *.snupkg *.tar.gz >SHA256SUMS

      # nuget.org answers a reserved id as it answers a duplicate, so --skip-duplicate could hide a failed push.
      - name: Push to NuGet, if the repository has a key
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: |
          if [ -z "$NUGET_API_KEY" ]; then
            echo "::notice::The secret NUGET_API_KEY is not set, so the packages were not pushed."
          else
            dotnet nuget push "artifacts/release/*.nupkg" --source nuget.org --api-key "$NUGET_API_KEY"
          fi

      # This step is last, so that a release is announced only once its packages are there. A version with a hyphen is a prerelease.
      - run: gh release create "$GITHUB_REF_NAME" artifacts/release/* --verify-tag --generate-notes --prerelease="$IS_PRERELEASE"
        env:
          GH_TOKEN: ${{ github.token }}
          IS_PRERELEASE: ${{ contains(github.ref_name, '-') }}
