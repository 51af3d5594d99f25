# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-ssd1608-black
doc: The glass of Pimoroni's Inky pHAT of 250 by 122 pixels in black and white, which Pimoroni calls its SSD1608 kind.
controller: ssd1680
size: 122x250
first_source: 8
diagonal: 2.13 in
sources: ["Pimoroni's inky 2.6.0, inky_ssd1608.py"]
errata:
  - >-
    The chip is taken for an SSD1680. The driver writes a second RAM, which the SSD1608 lacks, and gives the glass as a
    DEPG0213BNS800F13CP.
  - The driver also uploads an SSD1608's waveform, which its refresh replaces from OTP.
  - It takes a picture of 250x122, and turns it a quarter clockwise.
presets: [temperature_sensor, update_control]
reset: { low: 500 ms, after: 500 ms } # As Pimoroni's driver waits.
sequences:
  # Pimoroni notes that its wHAT misses the black plane without this pause.
  restart: [software_reset, delay: 1 s, wait, run: init]
  init:
    - driver_output: { gates: height }
    - raw: { bytes: 3A 1B, reason: "Pimoroni sends the SSD1608's dummy lines, which the SSD1680's table lacks." }
    - raw: { bytes: 3B 0B, reason: "Pimoroni sends the SSD1608's line time, which the SSD1680's table lacks." }
    - run: set_direction
    - run: set_border
  set_border:
    - border: { drive: lut, follow_red: accent_border, lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: 1 } } }
  window:
    - x_window: { x_start: x_start + 8, x_end: x_end + 8 }
    - run: window_rows
    - run: window_start
  window_start: [x_counter: x_start + 8, y_counter: y_start]
  # Pimoroni leaves 0x22 at its power-on value, which is this one, and clears the red RAM even with no third colour.
  full:
    - { vcom: -2.8 V, reason: "Pimoroni sends it, though a waveform from OTP brings its own." }
    - run: window
    - write_bw: { white: 1, black: 0, red: 1, yellow: 1 }
    - write_red: { white: 0, black: 0, red: 1, yellow: 1 }
    - wait
    - update_control: update_mode2
    - run: run_steps
  read_temperature: []
  # A waveform from firmware would find Pimoroni's VCOM after `full`, and none after a reset.
  custom_full: []
  custom_gray: []
verified: driver
proven_by: inky 2.6.0, inky_ssd1608.py
differences:
  x_window: Pimoroni starts at byte 00 and pads each row. We start at 01, where the glass does.
  x_counter: Pimoroni starts at 00 and we at 01, as under `x_window`.
