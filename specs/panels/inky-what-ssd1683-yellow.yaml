# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-ssd1683-yellow
extends: inky-what-ssd1683-black
doc: The glass of Pimoroni's Inky wHAT with an SSD1683, in black, white and yellow.
colors: black-white-yellow
verified: driver
proven_by: inky 2.6.0, inky_ssd1683.py
