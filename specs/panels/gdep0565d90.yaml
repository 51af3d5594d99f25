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
inks:
  source: Pimoroni's inky 2.4.0, SATURATED_PALETTE in inky_uc8159.py, for its 5.7 inch ACeP glass. It gives no method.
  black: [57, 48, 57]
  white: [255, 255, 255]
  red: [156, 72, 75]
  yellow: [208, 190, 71]
  blue: [61, 59, 94]
  green: [58, 91, 70]
  orange: [177, 106, 73]
sources: ["GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
differences:
  refresh: GxEPD2 sends a data byte, 00. The datasheet has none, and Waveshare sends none to panels of this kind.
  write_pixels: GxEPD2 sends the opcode once with no pixels, and then again with them.
