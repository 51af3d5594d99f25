# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0213f51
doc: Good Display's 2.13-inch panel in black, white, red and yellow.
aliases: [ZJY122250-0213AJH-E5, Adafruit 6373, Adafruit 6366, Waveshare 2.13 (G)]
controller: jd79661
diagonal: 2.13 in
markings: [FPC-A002]
size: 122x250
colors: black-white-red-yellow
busy_times: { full: 21429 ms } # As GxEPD2 records.
inks:
  source: epaper-dithering-core 6.0.0, BWRY_3_97, photographed on a 3.97-inch panel in the same four colours
  black: [10, 7, 14]
  white: [173, 178, 174]
  red: [85, 24, 14]
  yellow: [172, 128, 0]
sources: ["GxEPD2 1.6.9, GxEPD2_213c_GDEY0213F51", "epdsi 0.9.4, zjy122250.rs"]
reset: { before: 200 ms, after: 300 ms } # As Waveshare's driver waits.
sequences:
  # GxEPD2 and Waveshare power on first. The pauses are Waveshare's.
  before_inks: [power_on, delay: 100 ms, wait]
  after_inks: []
  power_off: [power_off, delay: 100 ms, wait, delay: 100 ms]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213c_GDEY0213F51; Waveshare e-Paper 86aa993, EPD_2in13g.c
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 00 7F 00 00 00 F9 01). Like Waveshare, we set none.
  power_off: We send GxEPD2's data byte, 00, and Waveshare none.
