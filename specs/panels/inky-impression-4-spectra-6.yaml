# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-impression-4-spectra-6
doc: E Ink's E640, the Spectra 6 glass of Pimoroni's Inky Impression 4. It has other booster values than waveshare-4in0-e.
controller: ed2208-4in
size: 400x600
diagonal: 4 in
colors: six-color
sources: ["Pimoroni's inky 2.6.0, inky_e640.py"]
errata: ["Pimoroni's driver takes a picture of 600x400, and turns it a quarter clockwise."]
reset: { low: 30 ms, after: 30 ms } # As Pimoroni's driver waits.
sequences:
  wake: [reset, wait]
  init:
    - unlock
    - power_setting: 0x3F
    - panel_setting: { as_bytes: 5F 69 }
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - booster2: { as_bytes: 6F 1F 17 17 }
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - gate_timing: { as_bytes: 02 00 }
    - frame_rate: 0x08
    - data_interval: 0x3F
    - resolution: { width: stride, height: height }
    - power_saving: 0x2F
    - raw: { bytes: 82 01, reason: "Pimoroni sends to 0x82, which it calls VDCS, what other drivers send to 0x84." }
  boost_for_refresh: [booster2: { as_bytes: 6F 1F 17 47 }]
  # The refresh leaves other values than the set-up's, so each update starts with the set-up, as Pimoroni's does.
  full: [run: init, run: write_inks, power_on, wait, run: boost_for_refresh, refresh, wait, run: power_off]
  power_off: [power_off, wait]
verified: driver
proven_by: inky 2.6.0, inky_e640.py
