name: A run on hardware
description: Say what a real panel showed. A flaw is as useful as a clean run.
title: "Run on hardware: "
body:
  - type: input
    id: panel
    attributes:
      label: Panel
      description: The name that you gave inkgen. If the spec is your own, paste it under "Anything else".
      placeholder: gdey075t7
    validations:
      required: true
  - type: input
    id: marking
    attributes:
      label: Markings
      description: What is printed on the cable and on the label. Shops change the glass without changing the name.
    validations:
      required: true
  - type: input
    id: bought
    attributes:
      label: Where and when it was bought
  - type: input
    id: board
    attributes:
      label: Host and adapter
      placeholder: Raspberry Pi 5 with Waveshare's e-Paper Driver HAT
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version of inkgen
      description: What `inkgen --version` prints, or the commit.
    validations:
      required: true
  - type: dropdown
    id: modes
    attributes:
      label: Modes that you ran
      multiple: true
      options: [full, fast, partial, gray]
    validations:
      required: true
  - type: textarea
    id: glass
    attributes:
      label: What the glass showed
      description: For each mode, whether the picture was right. A photo helps, and so does the room's temperature.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The test card's report
      description: On Linux, what `inkgen display --panel NAME --test-card` prints.
      render: text
  - type: textarea
    id: more
    attributes:
      label: Anything else
