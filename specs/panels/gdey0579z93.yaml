# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0579z93
doc: Good Display's 5.79 inch black-white-red panel, with a chip for each half.
aliases: [Waveshare 5.79 (B)]
controller: ssd1683-cascade
diagonal: 5.79 in
size: 792x272
colors: black-white-red
mirror: y
refresh_timeout: 70 s
busy_times: { full: 22804 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_579c_GDEY0579Z93", "Waveshare e-Paper, EPD_5in79b.c"]
errata:
  - GxEPD2 shows the picture turned by half a turn from Waveshare's. This follows Waveshare.
  - Waveshare's driver warns that the quicker refresh with 0xD7 may harm the glass, so there is no `fast`.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_579c_GDEY0579Z93; Waveshare e-Paper 86aa993, EPD_5in79b.c
differences:
  temperature_sensor: Like GxEPD2, we select the internal sensor (80). Waveshare does not.
  write_temperature: GxEPD2 writes 64 00, which the refresh replaces with the sensor's.
  deep_sleep: GxEPD2's 11 sets a bit that the datasheet fixes at 0, and its mode bits are our 01. Waveshare's 03 loses RAM.
  activate: GxEPD2 loads a waveform in its set-up (B1), which the refresh replaces.
  write_bw: { as_in: gdey0579t93 }
