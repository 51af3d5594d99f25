# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in3-e
doc: Waveshare's 7.3 inch (E) E Ink Spectra 6 panel. It is a GDEP073E01 with another frame clock and a shorter reset.
aliases: [Waveshare 7.3 (E)]
extends: gdep073e01
sources: ["Waveshare e-Paper 86aa993, EPD_7in3e.c"]
reset: { before: 20 ms, low: 2 ms }
settings: { frame_rate: { data: 0x03 } }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in3e.c
