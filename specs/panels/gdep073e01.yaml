# yaml-language-server: $schema=../schema.json
format: 1
panel: gdep073e01
doc: Good Display's 7.3-inch E Ink Spectra 6 panel.
aliases: [Seeed reTerminal E1002]
controller: ed2208
diagonal: 7.3 in
markings: [E350911HF]
size: 800x480
colors: six-color
busy_times: { full: 12468 ms } # As GxEPD2 records.
inks:
  source: epaper-dithering-core 6.0.0, SPECTRA_7_3_6COLOR_V2, photographed on a 7.3-inch Spectra 6 panel
  black: [31, 24, 41]
  white: [168, 180, 182]
  red: [113, 24, 19]
  yellow: [180, 173, 0]
  blue: [36, 70, 139]
  green: [50, 84, 60]
sources: ["GxEPD2 1.6.9, GxEPD2_730c_GDEP073E01", "epdsi 0.9.4, gdep073e01.rs"]
reset: { before: 50 ms, low: 20 ms } # As GxEPD2 has it.
sequences:
  # GxEPD2 and Waveshare power on first.
  before_inks: [power_on, wait]
  after_inks: []
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_730c_GDEP073E01
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 03 1F 00 00 01 E0 01). Like Waveshare, we set none.
