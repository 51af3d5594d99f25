# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem1085t51
doc: >-
  Good Display's 10.85 inch black-white panel. It has two chip selects, and so needs the transport `TwoSelects`. A partial
  update sends whole rows.
aliases: [Waveshare 10.85]
controller: jd79686
diagonal: 10.85 in
size: 1360x480
modes: [full, partial]
busy_times: { full: 3472 ms, partial: 613 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1085_GDEM1085T51", "Waveshare e-Paper, EPD_10in85.c"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1085_GDEM1085T51; Waveshare e-Paper 86aa993, EPD_10in85.c
differences:
  write_old: Ours is white in a full refresh, as Waveshare's is. GxEPD2 writes none, which leaves the previous picture.
  power_on: Waveshare powers on before the pixels, and pauses 210 ms. Like GxEPD2, we do so after them, and only wait.
  refresh: Waveshare pauses 10 ms after the wait, and GxEPD2 does not.
  power_off: Waveshare pauses 110 ms around the wait, and GxEPD2 does not.
