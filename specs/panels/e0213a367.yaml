# yaml-language-server: $schema=../schema.json
format: 1
panel: e0213a367
doc: The 2.13 inch black-white glass of Heltec's later Wireless Paper and Vision Master E213, made by Seekink.
controller: ssd1682
size: 122x250
diagonal: 2.13 in
markings: [HINK-E0213A162-A1]
modes: [full, partial]
sources: ["Meshtastic's firmware 7754068, E0213A367.cpp", "Heltec_ESP32 55bf1a5, HT_E0213A367.h"]
verified: driver
proven_by: Meshtastic's firmware 7754068, E0213A367.cpp
evidence: { partial: documents }
differences:
  temperature_sensor: We choose the chip's own sensor, 80, as Heltec's driver does. Meshtastic leaves that to OTP.
  y_window: Meshtastic's FA is one past the last row. Heltec's driver has our F9.
  write_red: Meshtastic's old picture lands one row off on the simulator, as its window is one row too long.
