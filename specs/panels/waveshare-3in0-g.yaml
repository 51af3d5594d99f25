# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-3in0-g
doc: Waveshare's 3 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 3 (G)]
controller: unnamed-3in0g
size: 168x400
diagonal: 3 in
colors: black-white-red-yellow
busy_times: { full: 12359 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_300c", "Waveshare e-Paper, EPD_3in0g.c"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_300c; Waveshare e-Paper 86aa993, EPD_3in0g.c
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 00 A7 00 00 01 8F 01). Like Waveshare, we set none.
