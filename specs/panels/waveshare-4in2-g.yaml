# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in2-g
doc: Waveshare's 4.2 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 4.2 (G)]
controller: jd79668
size: 400x300
diagonal: 4.2 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_4in2g.c"]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in2g.c
