# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh116t91
doc: Good Display's 11.6 inch black-white panel. The waveform for `partial` is uploaded.
controller: ssd1677
size: 960x640
diagonal: 11.6 in
modes: [full, partial]
needs_waveform: [partial]
refresh_timeout: 25 s
busy_times: { full: 6180 ms, partial: 644 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1160_T91", "Waveshare e-Paper 86aa993, EPD_3in7.c"]
settings: { soft_start: { strength: level1 } }
waveforms:
  partial:
    doc: Waveshare published it for its 3.7 inch panel, and GxEPD2 sends the same bytes to this one.
    source: Waveshare e-Paper 86aa993, EPD_3in7.c, lut_1Gray_DU
    license: MIT
    steps: [lut: { as_in: ed037tc1 }]
sequences:
  # The table comes with no voltages, so those of OTP's waveform are loaded first, as in GxEPD2.
  partial:
    - update_control: { if: keep_power, then: [clock_on, load_temperature, load_lut], else: sense_load_mode1 }
    - run: run_steps
    - border: { drive: floating }
    - { run: table_partial, waveform: partial }
    - run: set_border
  write_picture: [run: restore]
  # GxEPD2 lets mode 1 read the red RAM, which holds the same picture.
  ignore_red: []
  use_red: []
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1160_T91
differences:
  update_control: >-
    F7 and CF also power off. GxEPD2 refreshes with F4 or CC and then powers off with 83. Asked to keep power, our
    partial update sends CC too.
  activate: >-
    GxEPD2 loads the waveform once in its set-up (B1), and we with each refresh. Its separate power-off sends one more
    of these.
