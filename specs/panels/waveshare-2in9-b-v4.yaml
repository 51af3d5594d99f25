# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-b-v4
doc: Waveshare's 2.9 inch (B) V4 black-white-red panel with a fast waveform, which is not for use in the cold.
aliases: [Waveshare 2.9 (B) V4]
controller: ssd1680
size: 128x296
diagonal: 2.9 in
colors: black-white-red
modes: [full, fast, partial]
sources: ["Waveshare e-Paper, EPD_2in9b_V4.c"]
errata: [Waveshare's driver names no controller. Its commands are the SSD1680's.]
sequences:
  pick_fast: [write_temperature: { temperature: 90 °C, send_bytes: 2 }, update_control: load_mode1, run: run_steps]
  fast: [run: write_picture, run: pick_fast, update_control: display_mode1, run: run_steps]
  write_mode2_new: [write_bw: { white: 1, black: 0, red: 0 }]
  write_mode2_old: [write_red: { white: 1, black: 0, red: 0 }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in9b_V4.c
differences:
  ram_options: In `fast` we keep the 00 80 that Waveshare sends only for `full`.
  border: In `fast` we keep the 05 that Waveshare sends only for `full`.
  update_control: >-
    In `partial`, FF powers on, measures the temperature and powers off, or FC stays on until 83. Waveshare's 1C counts
    on the power and the temperature that its full update left. So that update is F4, where our F7 powers off.
  activate: >-
    In `fast` Waveshare first loads the waveform for the measured temperature (B1), which the next load replaces.
