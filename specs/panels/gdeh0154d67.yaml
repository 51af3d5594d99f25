# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh0154d67
doc: Good Display's 1.54 inch black-white panel. The refresh time is the one that GxEPD2 records.
aliases: [WeAct 1.54]
controller: ssd1681
diagonal: 1.54 in
markings: [HINK-E154A07-A1]
boards: [Watchy, Elecrow ThinkNode M5, LilyGo T-Echo, Elecrow ThinkNode M1]
size: 200x200
modes: [full, partial]
refresh_time: 2510 ms
refresh_timeout: 15 s
busy_times: { partial: 458 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_154_D67", WeAct Studio's EpaperModule examples]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154_D67
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
