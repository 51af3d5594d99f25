# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0213z98
doc: Good Display's 2.13 inch black-white-red panel. The refresh time is the one that GxEPD2 records.
aliases: [WeAct 2.13 BWR, Waveshare 2.13 (B) V4]
controller: ssd1680
diagonal: 2.13 in
markings: [FPC-A002]
size: 122x250
colors: black-white-red
refresh_time: 14589 ms
sources: ["GxEPD2 1.6.9, GxEPD2_213_Z98c", WeAct Studio's EpaperModule examples]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_Z98c
