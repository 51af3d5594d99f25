# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in36-g
doc: Waveshare's 2.36 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 2.36 (G)]
controller: unnamed-1in64g
size: 168x296
diagonal: 2.36 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_2in36g.c"]
settings:
  panel_setting: { more_options: 0x69 }
  booster: { data: [0xCF, 0xDE, 0x0F] }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in36g.c
