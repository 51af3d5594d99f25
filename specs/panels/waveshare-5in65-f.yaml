# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in65-f
extends: gdep0565d90
doc: Waveshare's 5.65 inch (F) E Ink ACeP panel in seven colours.
aliases: [Waveshare 5.65 (F)]
sources: ["Waveshare e-Paper, EPD_5in65f.c"]
busy_times: { full: 11355 ms } # As GxEPD2 records.
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
settings: { frame_rate: { rate: 200 Hz } }
sequences:
  init: { after: [delay: 100 ms] }
  # The order and the pauses are Waveshare's.
  full: [run: border, run: write_planes, power_on, wait, refresh, wait, run: power_off]
  power_off: [power_off, wait, delay: 300 ms]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in65f.c
