# yaml-language-server: $schema=../schema.json
format: 1
panel: el133uf1
doc: >-
  E Ink's 13.3 inch Spectra 6 panel, with the set-up that Pimoroni gives both its earlier glass and that with the "AC"
  waveform. It has two chip selects, and so needs the transport `TwoSelects`.
boards: [Inky Impression 13.3]
controller: unnamed-13in3e
diagonal: 13.3 in
size: 1200x1600
colors: six-color
sources: ["Pimoroni's inky 2.4.0, inky_el133uf1.py"]
errata:
  - Pimoroni's driver takes a picture of 1600x1200, and turns it a quarter clockwise.
  - It pauses for 300 ms before every command. Waveshare's sets up the same chips with no pause, and so does this.
settings:
  analog_timing: { as_bytes: 00 0C 0C D9 DD DD 15 15 55 }
  booster1: { as_bytes: E0 20 }
  booster2: { as_bytes: E0 20 }
sequences:
  pause: [delay: 300 ms] # Pimoroni's driver makes it before every command.
  wake: [reset, wait, delay: 600 ms, run: init]
  init:
    - first_chip: [analog_timing]
    - run: pause
    - unlock
    - run: pause
    - panel_setting: { as_bytes: DF 6B }
    - run: pause
    - first_chip: [converter: { as_bytes: 44 54 00 }]
    - run: pause
    - frame_rate: 0x08
    - run: pause
    - data_interval: 0x37
    - run: pause
    - gate_timing: { as_bytes: 03 03 }
    - run: pause
    - first_chip: [power_off_timing: { as_bytes: 00 C0 03 A8 }]
    - run: pause
    - second_chip: [power_off_timing: { as_bytes: 00 C0 03 9A }]
    - run: pause
    - run: set_cascade
    - first_chip: [vendor_a4: { as_bytes: 03 00 01 03 00 03 00 00 00 }]
    - run: pause
    - run: set_supplies
  set_cascade:
    - vendor_86: 0x10
    - run: pause
    - power_saving: 0x22
    - run: pause
    - cascade: 0x01
    - run: pause
    - resolution: { width: stride, height: height }
    - run: pause
  set_supplies:
    - first_chip:
        - power_setting: { as_bytes: 0F 00 28 2C 28 38 }
        - run: pause
        - buffers: 0x07
        - run: pause
        - booster2
        - run: pause
        - positive_supply: 0x01
        - run: pause
        - booster1
        - run: pause
        - negative_supply: 0x01
        - run: pause
        - vcom_supply: 0x02
        - run: pause
  write_inks: { before: [run: pause], after: [run: pause, run: pause] }
  before_refresh: [delay: 500 ms] # As long as Pimoroni's driver takes.
verified: driver
proven_by: inky 2.4.0, inky_el133uf1.py
