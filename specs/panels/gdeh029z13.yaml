# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh029z13
doc: Good Display's 2.9-inch black-white-red panel.
controller: uc8151d
aliases: [Waveshare 2.9 (B) V3]
diagonal: 2.9 in
markings: [HINK-E029A10-A3]
size: 128x296
colors: black-white-red
busy_times: { full: 17813 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_Z13c"]
settings: { panel_setting: { size: w128_h296 } }
sequences:
  power_off: [data_interval: { border: lut3, accent_is_zero: true }, power_off, wait]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_Z13c
