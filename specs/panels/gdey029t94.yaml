# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey029t94
doc: Good Display's 2.9 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1680
size: 128x296
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { full: 3155 ms, fast: 1716 ms, partial: 362 ms } # As GxEPD2 records; `full` for the GDEM029T94.
sources: ["GxEPD2 1.6.9, GxEPD2_290_GDEY029T94"]
errata: ["Waveshare's 2.9 inch V2 is another panel, which by GxEPD2's README has no partial waveform in OTP."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_GDEY029T94
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
