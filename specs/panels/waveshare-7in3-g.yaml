# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in3-g
doc: Waveshare's 7.3 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 7.3 (G)]
controller: unnamed-7in3g
size: 800x480
diagonal: 7.3 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_7in3g.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in3g.c
