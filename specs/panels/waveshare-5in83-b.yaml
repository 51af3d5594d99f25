# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in83-b
doc: Waveshare's first 5.83 inch black-white-red panel. It is a GDEW0583Z21 with Waveshare's booster and frame rate.
aliases: [Waveshare 5.83 (B), Waveshare 5.83 (B) V1]
extends: waveshare-5in83-c
colors: black-white-red
busy_times: { full: 29166 ms } # As GxEPD2 records for the GDEW0583Z21.
tell_by: It has 600 by 448 pixels, where the V2 has 648 by 480.
sources: ["Waveshare e-Paper 86aa993, EPD_5in83bc.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in83bc.c
