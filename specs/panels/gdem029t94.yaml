# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem029t94
doc: Good Display's 2.9 inch black-white panel.
controller: ssd1680
boards: [Adafruit 4777 with FPC-7519]
size: 128x296
diagonal: 2.9 in
markings: [FPC-7519 rev.b]
modes: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 3155 ms, partial: 459 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_T94"]
errata: ["The batches that Waveshare sells have no partial waveform in OTP. Use `waveshare-2in9-v2` for those."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_T94
differences:
  update_control: { as_in: gdeh0154d67 }
