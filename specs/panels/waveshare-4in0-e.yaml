# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in0-e
doc: Waveshare's 4 inch (E) E Ink Spectra 6 panel.
aliases: [Waveshare 4 (E)]
controller: ed2208-4in
size: 400x600
diagonal: 4 in
colors: six-color
sources: ["Waveshare e-Paper, EPD_4in0e.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in0e.c
