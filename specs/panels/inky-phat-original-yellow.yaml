# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-original-yellow
extends: inky-phat-original-black
doc: The glass of Pimoroni's first Inky pHAT in black, white and yellow.
colors: black-white-yellow
waveforms:
  full:
    source: Pimoroni inky 2.6.0, inky.py, the table "yellow"
    license: MIT
    steps:
      - lut:
          lut0: [[vsh2, vsh2, vsl, vsl], [vsl, vsh1, vsh1], [vsl, vss, vsh2], [vsh2], [vsh2, vsh1]]
          lut1: [[vsh2, vsh2, vsl, vsl], [vsl, vsh1, vsh1], [vss, vsl, vsh2], [vsl], [vsh2, vsl]]
          lut2: [[vsh2, vsh2, vsl, vsl]]
          lut3: [[vsh2, vsh2, vsl, vsl], [vsl, vsh1, vsh1], [vsh2, vsh2, vsl], [vsl], [vsh1, vsh1], [], [vsh2, vss, vsh2]]
          vcom: # The datasheet lists no level 3.
            - [vsl, { code: 3, reason: Pimoroni sends it. }, { code: 3, reason: Pimoroni sends it. }, { code: 3, reason: Pimoroni sends it. }]
            - [vsh1, vsh1, vsl]
            - [{ code: 3, reason: Pimoroni sends it. }, { code: 3, reason: Pimoroni sends it. }, { code: 3, reason: Pimoroni sends it. }]
            - [vsl]
            - [{ code: 3, reason: Pimoroni sends it. }, vsh1]
            - []
            - [dc, vsh1, dc, vsh1]
          timing:
            - { a: 64, b: 16, c: 64, d: 16, repeat: 9 }
            - { a: 8, b: 16, c: 4, d: 4, repeat: 17 }
            - { a: 8, b: 8, c: 3, d: 8, repeat: 33 }
            - { a: 8, b: 4, c: 0, d: 0, repeat: 17 }
            - { a: 16, b: 8, c: 8, d: 0, repeat: 33 }
sequences:
  set_sources:
    - source_voltage:
        vsh1: { code: 0x07, reason: "Pimoroni sends it, though the datasheet does not list it." }
        vsh2: 5.4 V
        vsl: -15 V
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: { as_in: inky-phat-original-black }
  y_window: { as_in: inky-phat-original-black }
