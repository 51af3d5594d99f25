# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew042z15
doc: Good Display's earlier 4.2-inch black-white-red panel.
aliases: [Waveshare 4.2 (B) V1, Waveshare 4.2 (B)]
controller: uc8176
size: 400x300
diagonal: 4.2 in
markings: [WFT0420CZ15]
colors: black-white-red
busy_times: { full: 15772 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420c"]
settings: { booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420c
differences:
  data_interval: 77 makes the border white, as the datasheet gives it. GxEPD2's F7 floats it.
