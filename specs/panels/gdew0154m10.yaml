# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0154m10
doc: Good Display's 1.54-inch black-white DES panel. Drivers update it partially only with waveforms of their own.
controller: uc8151d
size: 152x152
diagonal: 1.54 in
markings: [WFT0154CZ17]
needs_waveform: [partial]
busy_times: { full: 3666 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_154_M10"]
refresh_timeout: 20 s
sequences:
  full: [run: full_from_white]
  auto: [run: prepare, run: write_from_white, auto_sequence: standby, wait, run: write_planes]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154_M10
differences:
  vcom: GxEPD2's 12 is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
  power_setting: GxEPD2's 03 00 21 21 03 is left over in the same way.
