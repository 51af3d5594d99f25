# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew042m01
doc: Good Display's 4.2-inch black-white DES panel. Drivers update it partially only with waveforms of their own.
controller: uc8176
size: 400x300
diagonal: 4.2 in
markings: [WFT042CZ15]
needs_waveform: [partial]
busy_times: { full: 4654 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420_M01"]
refresh_timeout: 20 s
settings: { panel_setting: { vendor: 0x0D } }
sequences:
  full: [run: full_from_white]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420_M01
differences:
  vcom: GxEPD2's 1A is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
  power_setting: { as_in: gdew0213m21 }
  frame_rate: So is its 3A.
