# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-original-red-ht
extends: inky-what-original-black
doc: The glass of Pimoroni's first Inky wHAT in black, white and red that gets its "High-Temp" waveform.
colors: black-white-red
waveforms:
  full:
    source: Pimoroni inky 2.6.0, inky.py, the table "red_ht"
    license: MIT
    steps:
      - lut: { as_in: inky-phat-original-red-ht }
        reason: Pimoroni's library sends this table, whose net drive is +6103 volt-frames.
sequences:
  set_sources: [source_voltage: { vsh1: 11.6 V, vsh2: 5.4 V, vsl: -11 V }]
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: { as_in: inky-what-original-black }
  y_window: { as_in: inky-what-original-black }
