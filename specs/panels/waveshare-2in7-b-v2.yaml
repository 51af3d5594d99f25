# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in7-b-v2
doc: Waveshare's 2.7 inch (B) V2 black-white-red panel.
aliases: [Waveshare 2.7 (B) V2]
controller: ssd1680
size: 176x264
diagonal: 2.7 in
colors: black-white-red
sources: ["Waveshare e-Paper, EPD_2in7b_V2.c"]
errata: [Waveshare's driver names no controller. Its commands are the SSD1680's.]
settings:
  driver_output: { gates: 296 } # Waveshare leaves the chip scanning all its gates.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in7b_V2.c
differences:
  temperature_sensor: { as_in: waveshare-2in15-b }
  update_control: { as_in: waveshare-2in15-b }
  0x00: Waveshare sends the number of gates, 27 01 00, under this opcode, which the chip lacks.
  border: 05 makes the border white, as on Waveshare's other panels with this chip. Here it leaves it floating.
