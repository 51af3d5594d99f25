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
sequences:
  # GxEPD2 sets a window over the whole panel.
  write_inks:
    before: [partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, enabled: true }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290c_GDEY029F51H
