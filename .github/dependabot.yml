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
      # The shipped packages ask for the lowest versions of these that work, so they are raised only by hand.
      - dependency-name: Serilog
      - dependency-name: Serilog.Sinks.Console
      - dependency-name: Microsoft.Extensions.Logging.Console
      - dependency-name: Microsoft.Extensions.Logging.Abstractions
    groups:
      packages:
        patterns: ["*"]
        update-types: [minor, patch]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
