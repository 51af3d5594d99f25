# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-original-yellow
extends: inky-what-original-black
doc: The glass of Pimoroni's first Inky wHAT in black, white and yellow.
colors: black-white-yellow
waveforms:
  full:
    source: Pimoroni inky 2.6.0, inky.py, the table "yellow"
    license: MIT
    steps:
      - lut: { as_in: inky-phat-original-yellow }
sequences:
  set_sources:
    - source_voltage:
        vsh1: { code: 0x07, reason: "Pimoroni sends it, though the datasheet does not list it." }
        vsh2: 5.4 V
        vsl: -15 V
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: { as_in: inky-what-original-black }
  y_window: { as_in: inky-what-original-black }
