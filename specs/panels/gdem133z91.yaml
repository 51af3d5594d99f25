# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem133z91
doc: Good Display's 13.3 inch black-white-red panel.
aliases: [Waveshare 13.3 (B)]
controller: ssd1677
size: 960x680
diagonal: 13.3 in
markings: [FPC-7701 REV.B]
colors: black-white-red
modes: [full, partial]
refresh_timeout: 70 s
busy_times: { full: 20476 ms, command: 222 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1330c_GDEM133Z91", "Waveshare e-Paper, EPD_13in3b.c"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1330c_GDEM133Z91; Waveshare e-Paper 86aa993, EPD_13in3b.c
evidence: { partial: same-glass }
differences:
  deep_sleep: { as_in: gdeh075z90 }
