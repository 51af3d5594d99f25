# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-10in2-b
doc: Waveshare's 10.2 inch (B) black-white-red panel.
aliases: [Waveshare 10.2 (B)]
controller: ssd1677
size: 960x640
diagonal: 10.2 in
colors: black-white-red
refresh_timeout: 70 s
sources: ["Waveshare e-Paper, EPD_10in2b.c"]
errata: [Waveshare's driver names no controller. Its commands are the SSD1677's.]
settings: { driver_output: { gates: 680 } } # Waveshare has the chip scan all its gates.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_10in2b.c
differences:
  deep_sleep: 03 is the only code in the datasheet. Waveshare sends 01.
  update_control: F7 loads the waveform and refreshes. Waveshare loads it once, with B1 in its set-up, and refreshes with C7.
  activate: Waveshare loads the waveform once in its set-up (B1), and we with each refresh.
