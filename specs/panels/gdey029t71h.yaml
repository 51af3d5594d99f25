# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey029t71h
doc: Good Display's 2.9 inch black-white panel of higher resolution, with a fast waveform that is not for use in the cold.
controller: ssd1685
size: 168x384
first_source: 8
diagonal: 2.9 in
markings: [FPC-H004]
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { fast: 1699 ms, partial: 354 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_GDEY029T71H"]
errata: ["OTP chooses 168 sources, but by GxEPD2 the glass is on S8 to S175. So this turns on 200, and starts at the ninth."]
sequences:
  choose_sources: [ram_options: { range: 200 px }]
  window: [x_window: { x_start: x_start + 8, x_end: x_end + 8 }, run: window_rows, run: window_start]
  window_start: [x_counter: x_start + 8, y_counter: y_start]
  before_mode1: [run: restore, ram_options: { red: zero, range: 200 px }]
  after_mode1: []
  pick_fast: [write_temperature: 110 °C, update_control: load_mode1, activate, delay: 2 ms, wait]
  use_red: [run: choose_sources]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_GDEY029T71H
evidence: { full: documents }
differences:
  update_control: >-
    In `partial`, FF or FC also measures the temperature, as Good Display's demo does on the GDEY0266T90H. GxEPD2's DC
    goes by the one in the register, and after sleep there is none. FF also powers off, which GxEPD2 does with 83.
  write_temperature: In `partial`, GxEPD2's 6E 00 is left from its fast refresh.
