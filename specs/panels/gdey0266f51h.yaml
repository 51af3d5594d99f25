# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0266f51h
doc: Good Display's 2.66-inch panel in black, white, red and yellow.
controller: jd79667
size: 184x360
diagonal: 2.66 in
markings: [FPC-H006]
colors: black-white-red-yellow
busy_times: { full: 26029 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_266c_GDEY0266F51H"]
sequences:
  # GxEPD2 sets a window over the whole panel.
  write_inks:
    before: [partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, enabled: true }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_266c_GDEY0266F51H
