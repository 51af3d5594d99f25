# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem029c90
doc: Good Display's 2.9 inch black-white-yellow panel. GxEPD2 records 26 s for a refresh.
controller: ssd1680
diagonal: 2.9 in
markings: [FPC-7519 rev.b]
size: 128x296
colors: black-white-yellow
refresh_timeout: 80 s
busy_times: { full: 26131 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_C90c", WeAct Studio's EpaperModule examples]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_C90c
