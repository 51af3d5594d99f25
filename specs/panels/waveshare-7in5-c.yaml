# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in5-c
doc: Waveshare's 7.5 inch black-white-yellow panel. Its driver is that of the first red one.
aliases: [Waveshare 7.5 (C)]
extends: waveshare-5in83-c
size: 640x384
diagonal: 7.5 in
sources: ["Waveshare e-Paper 86aa993, EPD_7in5bc.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in5bc.c
