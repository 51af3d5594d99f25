# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in83
doc: Waveshare's first 5.83 inch black-white panel. It is a GDEW0583T7 with Waveshare's VCOM and frame rate.
aliases: [Waveshare 5.83, Waveshare 5.83 V1]
controller: uc8159
size: 600x448
diagonal: 5.83 in
reset: { after: 200 ms }
tell_by: It has 600 by 448 pixels, where the V2 has 648 by 480.
sources: ["Waveshare e-Paper 86aa993, EPD_5in83.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in83.c
