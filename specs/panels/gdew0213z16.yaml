# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213z16
doc: Good Display's earlier 2.13-inch black-white-red panel.
aliases: [Waveshare 2.13 (B) V1, Waveshare 2.13 (B)]
controller: uc8151
size: 104x212
diagonal: 2.13 in
markings: [WFT0213CZ16]
colors: black-white-red
busy_times: { full: 14897 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213c"]
settings: { panel_setting: { size: w128_h296 }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
sequences:
  power_off: [power_off, wait]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213c
