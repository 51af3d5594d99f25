# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-b
doc: Waveshare's first 2.9 inch black-white-red panel. It is a GDEW029Z10 with Waveshare's VCOM.
aliases: [Waveshare 2.9 (B) V1, Waveshare 2.9 (B)]
extends: waveshare-2in9-c
colors: black-white-red
busy_times: { full: 14846 ms } # As GxEPD2 records for the GDEW029Z10.
sources: ["Waveshare e-Paper 86aa993, EPD_2in9bc.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in9bc.c
