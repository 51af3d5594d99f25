# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-1in64-g
doc: Waveshare's 1.64 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 1.64 (G)]
controller: unnamed-1in64g
size: 168x168
diagonal: 1.64 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_1in64g.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_1in64g.c
