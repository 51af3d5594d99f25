# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0213b74
doc: Good Display's 2.13 inch black-white panel with a fast waveform, which is not for use in the cold.
aliases: [Waveshare 2.13 V4]
controller: ssd1680
diagonal: 2.13 in
markings: [FPC-A002]
boards: [Adafruit 4195 with SSD1680, Adafruit 4687 with SSD1680]
size: 122x250
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { full: 3502 ms, fast: 1617 ms, partial: 457 ms } # As GxEPD2 records; `full` for the GDEM0213B74.
sources: ["GxEPD2 1.6.9, GxEPD2_213_GDEY0213B74", "Waveshare e-Paper, EPD_2in13_V4.c"]
errata: ["WeAct's examples drive its 2.13 inch module as a DEPG0213BN, with no fast or partial waveform from OTP."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_GDEY0213B74; Waveshare e-Paper 86aa993, EPD_2in13_V4.c
evidence: { full: same-glass }
differences:
  update_control: { as_in: gdeh0154d67 }
  write_temperature: { as_in: gdey0154d67 }
  write_red: { as_in: waveshare-2in13-v3 }
