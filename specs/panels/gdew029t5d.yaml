# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029t5d
doc: Good Display's 2.9-inch black-white panel. Drivers update it partially only with waveforms of their own.
controller: uc8151d
diagonal: 2.9 in
markings: [WFT0290CZ10]
size: 128x296
needs_waveform: [partial]
busy_times: { full: 3252 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_T5D"]
refresh_timeout: 20 s
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_T5D
differences:
  vcom: { as_in: gdew0213t5d }
