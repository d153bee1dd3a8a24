name: Bug report
description: Output looks wrong, a log is misread, or something fails.
labels: [bug]
body:
  - type: textarea
    id: sample
    attributes:
      label: A sample line
      description: The log call, or the lines of the log, that show the problem. Remove any secrets first.
      render: text
    validations:
      required: true
  - type: textarea
    id: output
    attributes:
      label: What you saw
      description: Paste the output as text.
      render: text
    validations:
      required: true
  - type: textarea
    id: expected
    attributes:
      label: What you expected
      description: Add a screenshot if colours or character widths matter.
    validations:
      required: true
  - type: textarea
    id: setup
    attributes:
      label: Your set-up
      description: The line that adds LogWrap and its options, or the whole logwrap command.
      render: text
    validations:
      required: true
  - type: input
    id: terminal
    attributes:
      label: Terminal
      description: The terminal or IDE window, and its width in columns. Say if the output is redirected.
      placeholder: Windows Terminal, 120 columns
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      placeholder: LogWrap 1.3.0, .NET 10, Ubuntu 24.04
    validations:
      required: true
