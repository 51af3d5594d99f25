# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey116f51
doc: Good Display's 11.6-inch panel in black, white, red and yellow.
controller: ssd2677
size: 960x640
diagonal: 11.6 in
markings: [FPC-K012]
colors: black-white-red-yellow
busy_times: { full: 19256 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1160c_GDEY116F51"]
sequences:
  wake: [reset, wait, delay: 20 ms, run: init] # The pause is GxEPD2's.
  # GxEPD2 sets a window over the whole panel.
  write_inks:
    before: [partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, enabled: true }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116F51
