# yaml-language-server: $schema=../schema.json
format: 1
panel: gdep0565d90
doc: Good Display's 5.65-inch E Ink ACeP panel in seven colours.
controller: uc8159-acep
size: 600x448
diagonal: 5.65 in
markings: [AB1024-EGA]
colors: seven-color
busy_times: { full: 11293 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
differences:
  refresh: GxEPD2 sends a data byte, 00. The datasheet has none, and Waveshare sends none to panels of this kind.
