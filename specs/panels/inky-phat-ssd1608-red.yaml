# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-ssd1608-red
extends: inky-phat-ssd1608-black
doc: The glass of Pimoroni's Inky pHAT of 250 by 122 pixels in black, white and red.
colors: black-white-red
verified: driver
proven_by: inky 2.6.0, inky_ssd1608.py
differences:
  x_window: { as_in: inky-phat-ssd1608-black }
  x_counter: { as_in: inky-phat-ssd1608-black }
