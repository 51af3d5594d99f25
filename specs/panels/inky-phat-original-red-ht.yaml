# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-original-red-ht
extends: inky-phat-original-black
doc: The "High-Temp" glass of Pimoroni's first Inky pHAT in black, white and red, which has a shorter waveform.
colors: black-white-red
waveforms:
  full:
    source: Pimoroni inky 2.6.0, inky.py, the table "red_ht"
    license: MIT
    steps:
      - lut:
          lut0: [[vsh1, vss, vsl], [vsl, vsl], [vss, vsh1], [vss, vsh1], [vss, vsh1, vss, vsh2], [vss, vsh1], [vss, vsh1]]
          lut1: [[vsh1, vss, vsl], [vsl, vsl], [vsl], [], [vss, vss, vss, vsh2], [vsl], [vsl]]
          lut3: [[vsh1, vss, vsl], [vsl, vsl, vsh1, vsh1], [], [vsl, vsh2, vsl, vsh2], [], [vsh1, vss, vsl]]
          timing:
            - { a: 67, b: 10, c: 31, d: 10, repeat: 5 }
            - { a: 16, b: 8, c: 4, d: 4, repeat: 7 }
            - { a: 4, b: 8, c: 8, d: 16, repeat: 12 }
            - { a: 2, b: 4, c: 4, d: 64, repeat: 17 }
            - { a: 6, b: 6, c: 6, d: 2, repeat: 3 }
        reason: Pimoroni's library sends this table, whose net drive is +5732 volt-frames.
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: { as_in: inky-phat-original-black }
  y_window: { as_in: inky-phat-original-black }
