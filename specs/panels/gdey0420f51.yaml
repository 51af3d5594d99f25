# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0420f51
doc: Good Display's 4.2-inch panel in black, white, red and yellow.
controller: hx8717
size: 400x300
diagonal: 4.2 in
colors: black-white-red-yellow
busy_times: { full: 27677 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420c_GDEY0420F51"]
sequences:
  # GxEPD2 sets a window over the whole panel.
  write_inks:
    before: [partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, enabled: true }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420c_GDEY0420F51
