# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in66
doc: Waveshare's 2.66 inch black-white panel, which takes the same waveform for `partial` as the DEPG0266BN.
aliases: [Waveshare 2.66]
extends: depg0266bn
diagonal: 2.66 in
busy_times: { full: 3854 ms, partial: 738 ms } # As GxEPD2 records for the DEPG0266BN.
sources: ["Waveshare e-Paper, EPD_2in66.c", "GxEPD2 1.6.9, GxEPD2_266_BN"]
errata: [Waveshare's driver names no controller. Its commands and tables are the SSD1680's.]
differences:
  temperature_sensor: { as_in: waveshare-2in15-b }
  update_control: In `full` Waveshare relies on the power-on value. We send F7, as GxEPD2 does to the DEPG0266BN.
  ram_options: With 00 80 RAM starts at the glass. Waveshare uses all sources, and skips the first byte of each row.
  x_window: >-
    With `ram_options`, our 00 12 and Waveshare's 01 13 are the same sources. On the simulator its partial window is
    then our 01 12.
  x_counter: Our 00 and Waveshare's 01 are the same source.
  y_window: Our 27 01 is the last row. Waveshare's 28 is one past it.
  y_counter: We start at row 00 00. Waveshare starts at 27 01 and wraps, which moves the picture by two rows.
  border: In `full`, our 05 and Waveshare's 01 pick the same table.
  write_red: In `full` we also write the previous picture, for `partial`.
  display_options: { as_in: waveshare-2in13-v3 }
