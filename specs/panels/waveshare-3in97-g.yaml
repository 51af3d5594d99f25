# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-3in97-g
doc: >-
  Waveshare's 3.97 inch (G) panel in black, white, red and yellow. It is a GDEM0397F81 with a shorter reset and longer
  pauses.
aliases: [Waveshare 3.97 (G)]
extends: gdem0397f81
sources: ["Waveshare e-Paper 86aa993, EPD_3in97g.c"]
reset: { before: 200 ms, low: 2 ms, after: 200 ms }
sequences:
  turn_on: [power_on, delay: 100 ms, wait]
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - raw: { bytes: EF 01, reason: It is undone two steps on. }
    - vendor_f6: 0x20
    - raw: { bytes: EF 00, reason: It undoes the step before last. }
    - cascade: 0x12
    - force_temperature: 0x5C
    - vendor_a5: { send_bytes: 1 }
    - delay: 100 ms
    - wait
    - run: turn_on
    - run: draw
    - run: wake
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_3in97g.c
