# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh075z90
doc: Good Display's 7.5 inch black-white-red panel of 880x528 pixels.
aliases: [Waveshare 7.5 HD (B), Waveshare 7.5 (B) HD]
controller: ssd1677
size: 880x528
diagonal: 7.5 in
markings: [HINK-E075A07-A0]
colors: black-white-red
refresh_timeout: 70 s
busy_times: { full: 22780 ms, command: 222 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_750c_Z90", "Waveshare e-Paper, EPD_7in5b_HD.c"]
settings: { soft_start: { strength: level1 } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750c_Z90
differences:
  deep_sleep: 03 is the only code in the datasheet. GxEPD2 sends 11.
  update_control: F7 loads the waveform and refreshes. GxEPD2 loads it once, with B1 in its set-up, and refreshes with C7.
  activate: GxEPD2 loads the waveform once in its set-up (B1), and we with each refresh.
