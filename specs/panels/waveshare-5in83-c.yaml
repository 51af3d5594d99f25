# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in83-c
doc: Waveshare's 5.83 inch black-white-yellow panel. Its driver is that of the first red one.
aliases: [Waveshare 5.83 (C)]
controller: uc8159
size: 600x448
diagonal: 5.83 in
colors: black-white-yellow
sources: ["Waveshare e-Paper 86aa993, EPD_5in83bc.c"]
reset: { after: 200 ms }
settings: { frame_rate: 100 Hz, vcom: -2 V, booster: { c_strength: 1, c_off_time: 1610 ns } }
sequences:
  full: [run: border, run: write_planes, power_on, wait, refresh, wait, run: power_off]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in83bc.c
