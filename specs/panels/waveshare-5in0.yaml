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
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in0.c
differences:
  deep_sleep: { as_in: waveshare-10in2-b }
  write_red: { as_in: waveshare-2in13-v3 }
  driver_output: We keep 27 02 02 in `partial`. Waveshare pulses reset first, and does not send it again.
  soft_start: We keep AE C7 C3 C0 80 in `partial`. Waveshare pulses reset first, and does not send it again.
  data_entry: We keep 01 in `partial`. Waveshare pulses reset first, and does not send it again.
  x_window: Our 37 is the window's last pixel. Waveshare's 30 is the first of the same byte.
  y_window: >-
    We count a window's rows from the top (1C 02 to 08 02), as in `full`. Waveshare counts them from the bottom of the
    glass (1F 00 to 0B 00).
  y_counter: >-
    We start at the window's first row (27 02, or 1C 02 in `partial`). Waveshare starts at its last (00 00 or 0B 00).
