# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem0397t81
doc: Good Display's 3.97 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1677
aliases: [Waveshare 3.97]
diagonal: 3.97 in
markings: [FPC-7750]
size: 800x480
modes: [full, fast, partial, gray]
mirror: y
refresh_timeout: 20 s
busy_times: { full: 4278 ms, fast: 1837 ms, partial: 408 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_397_GDEM0397T81", "Waveshare e-Paper, EPD_3in97.c"]
settings: { driver_output: { split_scan: true } }
sequences:
  pick_fast: [write_temperature: { temperature: 106 °C, send_bytes: 1 }]
  gray:
    - run: write_gray
    - run: use_red
    - run: set_gray_border
    - write_temperature: { temperature: 90 °C, send_bytes: 1 } # OTP has the gray waveform under it.
    - update_control: load_display_mode1
    - run: run_steps
    - run: set_border
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_397_GDEM0397T81; Waveshare e-Paper 86aa993, EPD_3in97.c
evidence: { gray: documents }
differences:
  update_control: { as_in: gdeh0154d67 }
  deep_sleep: 03 is the only code in the datasheet. GxEPD2 sends 01.
  border: >-
    In `partial`, 80 holds the border, as Waveshare does. GxEPD2 stays on 01, which FreeInk finds to leave a black ring.
    In `gray`, 00 makes it white, where Waveshare's 01 is light gray.
  y_counter: >-
    We start at the window's first row, DF 01. Waveshare starts at its last, 00 00, which moves the picture by a row.
  write_temperature: >-
    In `partial`, GxEPD2's 6A is left from its fast update, and the refresh replaces it with the sensor's.
