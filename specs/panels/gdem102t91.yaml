# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem102t91
doc: Good Display's 10.2 inch black-white panel.
controller: ssd1677
size: 960x640
diagonal: 10.2 in
markings: [FPC7705 REV.b]
modes: [full, partial]
refresh_timeout: 20 s
busy_times: { full: 5325 ms, partial: 763 ms, reset: 15 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1020_GDEM102T91"]
settings:
  soft_start: { strength: { code: 0xFF, reason: GxEPD2 sends it to this panel. } }
sequences:
  init: { before: [delay: 5 ms] } # GxEPD2 pauses for 15 ms after the software reset.
  # GxEPD2 lets mode 1 read the red RAM, which holds the same picture.
  ignore_red: []
  use_red: []
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1020_GDEM102T91
differences:
  update_control: { as_in: gdeh0154d67 }
  border: In `partial`, 80 holds the border, as Waveshare does. GxEPD2 stays on 01, which FreeInk finds to leave a black ring.
