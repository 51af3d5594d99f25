# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh0154z90
doc: Good Display's 1.54 inch black-white-red panel. The refresh time is the one that GxEPD2 records.
controller: ssd1681
aliases: [Waveshare 1.54 (B) V2]
diagonal: 1.54 in
markings: [HINK-E154A07-A1]
size: 200x200
colors: black-white-red
refresh_time: 13608 ms
sources: ["GxEPD2 1.6.9, GxEPD2_154_Z90c"]
errata: ["GxEPD2's class names an SSD1682 as the controller, and its README the SSD1681."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154_Z90c
