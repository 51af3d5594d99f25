# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0583z83
doc: Good Display's 5.83-inch black-white-red panel.
controller: uc8179
aliases: [Waveshare 5.83 (B) V2]
diagonal: 5.83 in
markings: [WFT0583CZ61]
size: 648x480
colors: black-white-red
busy_times: { full: 22104 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_583c_Z83"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583c_Z83
