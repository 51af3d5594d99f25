# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029m06
doc: Good Display's 2.9-inch black-white DES panel. Drivers update it partially only with waveforms of their own.
controller: uc8151d
size: 128x296
needs_waveform: [partial]
busy_times: { full: 3528 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_M06"]
refresh_timeout: 20 s
sequences:
  write_planes: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_M06
differences:
  vcom: GxEPD2's 12 is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
  power_setting: GxEPD2's 03 00 2B 2B 03 is left over in the same way.
