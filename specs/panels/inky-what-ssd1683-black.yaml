# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-ssd1683-black
doc: The glass of Pimoroni's Inky wHAT with an SSD1683, in black and white.
controller: ssd1683
size: 400x300
diagonal: 4.2 in
sources: ["Pimoroni's inky 2.6.0, inky_ssd1683.py"]
presets: [temperature_sensor, update_control]
reset: { low: 500 ms, after: 500 ms } # As Pimoroni's driver waits.
sequences:
  # Pimoroni notes that its wHAT misses the black plane without this pause.
  restart: [software_reset, delay: 1 s, wait, run: init]
  init:
    - driver_output: { gates: height }
    - raw: { bytes: 3A 1B, reason: "Pimoroni sends the SSD1608's dummy lines, which the SSD1683's table lacks." }
    - raw: { bytes: 3B 0B, reason: "Pimoroni sends the SSD1608's line time, which the SSD1683's table lacks." }
    - run: set_direction
    - run: set_border
  set_border:
    - border: { drive: lut, follow_red: accent_border, lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: 1 } } }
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
proven_by: inky 2.6.0, inky_ssd1683.py
