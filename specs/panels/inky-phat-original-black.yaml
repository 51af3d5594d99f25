# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-original-black
doc: The glass of Pimoroni's first Inky pHAT in black and white. Its waveform is uploaded, and does not follow the temperature.
controller: ssd1675a
size: 104x212
diagonal: 2.13 in
needs_waveform: [full]
sources: ["Pimoroni's inky 2.6.0, inky.py"]
errata:
  - Pimoroni names no chip. Its commands are the SSD1675A's, and the yellow glass has the part number DEP0213YNS75AFICP.
  - Its driver takes a picture of 212x104, and turns it a quarter clockwise.
  - For a red border it holds VSH2 all through the refresh. Ours follows the red table, as its yellow border does.
reset: { low: 100 ms, after: 100 ms } # As Pimoroni's driver waits.
waveforms:
  full:
    source: Pimoroni inky 2.6.0, inky.py, the table "black"
    license: MIT
    steps:
      - lut:
          lut0: [[vsh1, vss, vsl], [vsl, vsl], [vss, vsh1], [vss, vsh1], [vss, vsh1, vss, vsh2]]
          lut1: [[vsh1, vss, vsl], [vsl, vsl], [vsl], [], [vss, vss, vss, vsh2]]
          lut3: [[vsh1, vss, vsl], [vsl, vsl, vsh1, vsh1], [], [vsl, vsh2, vsl, vsh2]]
          timing:
            - { a: 16, b: 4, c: 4, d: 4, repeat: 5 }
            - { a: 16, b: 4, c: 4, d: 4, repeat: 5 }
            - { a: 4, b: 8, c: 8, d: 16, repeat: 17 }
        reason: Pimoroni's library sends this table, whose net drive is -1620 volt-frames.
sequences:
  init:
    after:
      - gate_voltage: 20 V
      - run: set_sources
      - dummy_lines: 7
      - line_time: 4
      - vcom: -1.5 V
  set_sources: [source_voltage: { vsh1: 15 V, vsh2: 5.4 V, vsl: -15 V }]
  set_border:
    - border: { drive: lut, level: vsh2, lut: { if: black_border, then: 0, else: { if: accent_border, then: 3, else: 1 } } }
  before_second_ram: [run: window_start]
  # Black and white have tables 0 and 1 alone, so the red RAM is cleared even with no third colour.
  write_picture:
    - run: window
    - write_bw: { white: 1, black: 0, red: 1, yellow: 1 }
    - run: before_second_ram
    - write_red: { white: 0, black: 0, red: 1, yellow: 1 }
  full: [{ run: table_full, waveform: full }]
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: Pimoroni's D4 is the height, where the datasheet asks for one less, D3.
  y_window: Pimoroni's D4 is one past the last row, D3.
