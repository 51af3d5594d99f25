# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in66-g
extends: gdey0266f51h
doc: Waveshare's 2.66 inch (G) panel in black, white, red and yellow. It is set up as the GDEY0266F51H, and refreshed with another byte.
aliases: [Waveshare 2.66 (G)]
sources: ["Waveshare e-Paper, EPD_2in66g.c"]
settings: { refresh: { data: 0x01 } }
sequences:
  # Waveshare sets no window.
  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in66g.c
