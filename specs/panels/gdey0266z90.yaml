# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0266z90
doc: Good Display's 2.66 inch black-white-red panel. The refresh time is the one that GxEPD2 records.
aliases: [Waveshare 2.66 (B)]
controller: ssd1680
diagonal: 2.66 in
markings: [FPC-7510]
size: 152x296
colors: black-white-red
refresh_time: 16882 ms
sources: ["GxEPD2 1.6.9, GxEPD2_266c", "epdsi 0.9.4, gdey0266z90.rs"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_266c
