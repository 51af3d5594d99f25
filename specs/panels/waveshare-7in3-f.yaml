# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in3-f
doc: Waveshare's 7.3 inch (F) E Ink ACeP panel in seven colours.
aliases: [Waveshare 7.3 (F)]
controller: unnamed-7in3f
size: 800x480
diagonal: 7.3 in
colors: seven-color
busy_times: { full: 38858 ms } # As GxEPD2 records.
sources: ["Waveshare e-Paper, EPD_7in3f.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in3f.c
