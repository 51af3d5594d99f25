# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew075z09
doc: Good Display's first 7.5-inch black-white-red panel, of 640 by 384 pixels.
controller: uc8159
size: 640x384
diagonal: 7.5 in
markings: [WF0583CZ09]
colors: black-white-red
tell_by: It has 640 by 384 pixels, where the V2 has 800 by 480.
busy_times: { full: 31095 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_750c", "Waveshare e-Paper, EPD_7in5bc.c"]
sequences:
  # GxEPD2 first wakes the flash that holds the waveforms.
  init: { before: [flash_access: true, wake_flash, flash_access: false] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750c
