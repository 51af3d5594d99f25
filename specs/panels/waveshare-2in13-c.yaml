# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in13-c
doc: Waveshare's 2.13 inch black-white-yellow panel. Its driver is that of the first red one.
aliases: [Waveshare 2.13 (C)]
controller: uc8151
size: 104x212
diagonal: 2.13 in
colors: black-white-yellow
sources: ["Waveshare e-Paper 86aa993, EPD_2in13bc.c"]
reset: { after: 200 ms }
settings:
  panel_setting: { size: w128_h296 }
  booster: { a_strength: 3, b_strength: 3, c_strength: 3 }
  data_interval: { interval: 17 }
sequences:
  full: [run: prepare, power_on, wait, run: write_planes, refresh, wait, { if: not keep_power, then: [run: power_off] }]
  power_off: [power_off, wait]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in13bc.c
