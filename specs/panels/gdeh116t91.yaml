# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh116t91
doc: Good Display's 11.6 inch black-white panel. It has no `partial`, as only GPL code has a waveform for it.
controller: ssd1677
size: 960x640
diagonal: 11.6 in
needs_waveform: [partial]
refresh_timeout: 25 s
busy_times: { full: 6180 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1160_T91"]
settings: { soft_start: { strength: level1 } }
sequences:
  write_picture: [run: restore]
  # GxEPD2 lets mode 1 read the red RAM, which holds the same picture.
  ignore_red: []
  use_red: []
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1160_T91
differences:
  update_control: F7 also powers off. GxEPD2 refreshes with F4 and then powers off with 83.
  activate: >-
    GxEPD2 loads the waveform once in its set-up (B1), and we with each refresh. Its separate power-off sends one more
    of these.
