# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in5-b
doc: Waveshare's first 7.5 inch black-white-red panel. It is a GDEW075Z09 with Waveshare's VCOM, booster and frame rate.
aliases: [Waveshare 7.5 (B), Waveshare 7.5 (B) V1]
extends: waveshare-7in5-c
colors: black-white-red
busy_times: { full: 31095 ms } # As GxEPD2 records for the GDEW075Z09.
tell_by: It has 640 by 384 pixels, where the V2 has 800 by 480.
sources: ["Waveshare e-Paper 86aa993, EPD_7in5bc.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in5bc.c
