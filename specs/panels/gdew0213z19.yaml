# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213z19
doc: Good Display's 2.13-inch black-white-red panel.
aliases: [GDEH0213Z19, Waveshare 2.13 (B) V3]
controller: uc8151d
diagonal: 2.13 in
markings: [HINK-E0213A20-A2]
size: 104x212
colors: black-white-red
busy_times: { full: 16789 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_Z19c"]
settings: { panel_setting: { size: w128_h296 } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_Z19c
