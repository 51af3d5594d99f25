# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey075z08
doc: Good Display's 7.5-inch black-white-red panel. Some batches lack the OTP waveform for `fast`.
aliases: [Waveshare 7.5 (B) V2]
controller: uc8179
diagonal: 7.5 in
markings: [FPC-C001]
size: 800x480
colors: black-white-red
modes: [full, fast]
# GxEPD2 records 26 s, but its pull request 60 reports 32 s on Waveshare's newer modules and 40 s on older ones.
refresh_time: 32 s
refresh_timeout: 120 s
busy_times: { fast: 16841 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_750c_GDEY075Z08", "Waveshare e-Paper, EPD_7in5b_V2.c"]
settings: { booster: { c_strength: 6, c_off_time: 270 ns }, data_interval: { accent_is_zero: true } }
sequences:
  write_planes: [write_old: { white: 1, black: 0, red: 1 }, write_new: { white: 1, black: 1, red: 0 }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750c_GDEY075Z08
