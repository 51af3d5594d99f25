# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey029f51h
doc: Good Display's 2.9-inch panel in black, white, red and yellow. It has more pixels than other 2.9-inch panels.
controller: jd79667
size: 168x384
diagonal: 2.9 in
markings: [FPC-H004]
colors: black-white-red-yellow
busy_times: { full: 21429 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290c_GDEY029F51H"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290c_GDEY029F51H
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 00 A7 00 00 01 7F 01). Like Waveshare on kindred panels, we set none.
