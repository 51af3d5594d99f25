# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in0
doc: Waveshare's 5 inch black-white panel.
aliases: [Waveshare 5]
controller: ssd1677
size: 960x552
diagonal: 5 in
modes: [full, partial]
mirror: y
refresh_timeout: 20 s
sources: ["Waveshare e-Paper, EPD_5in0.c"]
errata: [Waveshare's driver names no controller. Its commands are the SSD1677's.]
settings: { driver_output: { split_scan: true } }
sequences:
  # Waveshare lets mode 1 read the red RAM, which holds the same picture.
  ignore_red: []
  use_red: []
differences:
  deep_sleep: { as_in: waveshare-10in2-b }
  write_red: { as_in: waveshare-2in13-v3 }
  x_window: Our 37 is the window's last pixel. Waveshare's 30 is the first of the same byte.
  y_counter: >-
    We start at the first row of the window (27 02, or 1F 00 in `partial`). Waveshare starts at its last (00 00 or 0B
    00), which moves the picture by a row.
