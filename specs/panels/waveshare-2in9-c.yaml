# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-c
doc: Waveshare's 2.9 inch black-white-yellow panel. Its driver is that of the first red one.
aliases: [Waveshare 2.9 (C)]
controller: uc8151
size: 128x296
diagonal: 2.9 in
colors: black-white-yellow
sources: ["Waveshare e-Paper 86aa993, EPD_2in9bc.c"]
reset: { after: 200 ms }
settings:
  panel_setting: { size: w128_h296 }
  booster: { a_strength: 3, b_strength: 3, c_strength: 3 }
  vcom: -0.6 V
sequences:
  full: [run: prepare, power_on, wait, run: write_planes, refresh, wait, { if: not keep_power, then: [run: power_off] }]
  power_off: [power_off, wait]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in9bc.c
