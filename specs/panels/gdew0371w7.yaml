# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0371w7
doc: Good Display's earlier 3.7-inch black-white panel. Drivers update it partially only with waveforms of their own.
controller: uc8171
size: 240x416
diagonal: 3.7 in
needs_waveform: [partial]
busy_times: { full: 2954 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_371"]
refresh_timeout: 20 s
sequences:
  analog: { after: [booster: { c_strength: 4, c_off_time: 1540 ns }, power_off_timing: 4] }
  write_picture: [run: write_from_white]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_371
differences:
  vcom: GxEPD2 sends 1C, which the level in OTP's waveform replaces.
  power_off_timing: We send 30 with the set-up, and GxEPD2 just before it powers off.
