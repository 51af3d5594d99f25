# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-13in3-e
doc: Waveshare's 13.3 inch (E) E Ink Spectra 6 panel. It has two chip selects, and so needs the transport `TwoSelects`.
aliases: [Waveshare 13.3 (E)]
controller: unnamed-13in3e
diagonal: 13.3 in
size: 1200x1600
colors: six-color
sources: ["Waveshare e-Paper, EPD_13in3e.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_13in3e.c
