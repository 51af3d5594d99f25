# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0583z21
doc: Good Display's first 5.83-inch black-white-red panel, of 600 by 448 pixels.
controller: uc8159
size: 600x448
diagonal: 5.83 in
colors: black-white-red
tell_by: It has 600 by 448 pixels, where the V2 has 648 by 480.
busy_times: { full: 29166 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_583c", "Waveshare e-Paper, EPD_5in83bc.c"]
sequences: { common_level: [vcom: -2 V] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583c
