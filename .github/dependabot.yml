version: 2
updates:
  - package-ecosystem: nuget
    directory: /
    schedule:
      interval: monthly
    ignore:
      # Later major versions of Verify ask a fee.
      - dependency-name: "Verify*"
        update-types: ["version-update:semver-major"]
    groups:
      # Do not accept a raise of the minimum versions that Directory.Packages.props lists for the shipped packages.
      packages:
        patterns: ["*"]
        update-types: [minor, patch]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
