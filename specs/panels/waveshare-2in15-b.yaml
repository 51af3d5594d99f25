# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in15-b
doc: Waveshare's 2.15 inch (B) black-white-red panel.
aliases: [Waveshare 2.15 (B)]
controller: ssd1680
size: 160x296
diagonal: 2.15 in
colors: black-white-red
sources: ["Waveshare e-Paper, EPD_2in15b.c"]
errata: [Waveshare's driver names no controller. Its commands are the SSD1680's.]
sequences:
  choose_sources: [] # Waveshare leaves the choice to the module.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in15b.c
differences:
  temperature_sensor: Waveshare never selects the internal sensor (80).
  update_control: Waveshare relies on the power-on value, as it does for its 2.66 inch (B). We send F7, as GxEPD2 does to that panel.
