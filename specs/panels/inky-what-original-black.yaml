# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-original-black
extends: inky-phat-original-black
doc: The glass of Pimoroni's first Inky wHAT in black and white. It gets the first pHAT's set-up and waveform.
controller: ssd1619a
size: 400x300
diagonal: 4.2 in
errata:
  - Pimoroni names no chip. Its commands are the SSD1619A's, and one red glass has the part number DEPG0420RWS19AF0HP.
  - For a red border it holds VSH2 all through the refresh. Ours follows the red table, as its yellow border does.
sequences:
  # An uploaded waveform needs no temperature, so Pimoroni chooses no sensor.
  choose_sensor: []
  read_temperature: []
verified: driver
proven_by: inky 2.6.0, inky.py
differences:
  driver_output: Pimoroni's 2C 01 is the height, and more gates than the chip has. The datasheet asks for one less, 2B 01.
  y_window: Pimoroni's 2C 01 is one past the last row, 2B 01.
