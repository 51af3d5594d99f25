# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey073d46
doc: Good Display's 7.3-inch E Ink ACeP panel in seven colours.
controller: unnamed-7in3f
size: 800x480
diagonal: 7.3 in
markings: [N-FPC-001]
colors: seven-color
busy_times: { full: 38858 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_730c_GDEY073D46"]
reset: { before: 50 ms, low: 20 ms } # As GxEPD2 has it.
settings:
  booster2: { data: [0x6F, 0x1F, 0x16, 0x25] }
  frame_rate: { data: 0x02 }
sequences:
  # GxEPD2 powers on first, and sets a window over the whole panel that is one row too tall.
  full:
    - power_on
    - wait
    - partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height, enabled: true }
    - write_pixels: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }
    - refresh
    - wait
    - run: power_off
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_730c_GDEY073D46
