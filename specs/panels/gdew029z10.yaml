# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029z10
doc: Good Display's earlier 2.9-inch black-white-red panel.
controller: uc8151
size: 128x296
diagonal: 2.9 in
markings: [WFT0290CZ10]
colors: black-white-red
busy_times: { full: 14846 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290c"]
settings: { panel_setting: { vendor: 0x0D }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290c
differences:
  data_interval: 77 makes the border white, as in Waveshare's EPD_2in9bc.c. GxEPD2's F7 floats it.
