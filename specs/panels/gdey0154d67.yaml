# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0154d67
doc: Good Display's 1.54 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1681
diagonal: 1.54 in
markings: [FPC-B001, P154030-MF1-B]
boards: [LilyGo T-Echo, Elecrow ThinkNode M1, Adafruit 4196 with SSD1681]
size: 200x200
modes: [full, fast, partial, gray]
needs_waveform: [gray]
refresh_timeout: 15 s
busy_times: { full: 2510 ms, fast: 1907 ms, partial: 459 ms } # As GxEPD2 records; `full` for the GDEH0154D67.
sources: ["GxEPD2 1.6.9, GxEPD2_154_GDEY0154D67", "Waveshare e-Paper, EPD_2in7_V2.c", "Adafruit_EPD, ThinkInk_154_Grayscale4_M05.h"]
waveforms:
  gray:
    doc: Waveshare published it for its 2.7 inch V2, and Adafruit sends the same bytes to this panel.
    source: Waveshare e-Paper 86aa993, EPD_2in7_V2.c, LUT_DATA_4Gray
    license: MIT
    steps:
      - lut:
          lut0: [[vsh1], [vsh1, vss, vsl], [vsl]]
          lut1: [[vss, vss, vsl], [vsh1, vss, vsl], [vss, vsh1]]
          lut2: [[vss, vss, vss, vsl], [vsh1, vss, vsl], [vss, vss, vsh1]]
          lut3: [[vss, vsl], [vsh1, vss, vsl], [vss, vss, vss, vsh1]]
          timing:
            - { a: 10, b: 25, c: 3, d: 8 }
            - { a: 20, b: 1, c: 20, d: 1, repeat: 4 }
            - { a: 10, b: 3, c: 8, d: 25 }
            - { a: 1, repeat: 2 }
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage:
          vsh1: 15 V
          vsh2: { code: 0x00, reason: "Waveshare sends it, and no phase uses this level." }
          vsl: -15 V
      - vcom: -0.7 V
sequences:
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154_GDEY0154D67; Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_M05
differences:
  update_control: { as_in: gdeh0154d67 }
  temperature_sensor: Adafruit does not select the internal sensor (80) for `gray`, where no temperature is read.
  border: In `gray`, our 00 and Adafruit's 04 pick the same table.
  write_temperature: >-
    In `partial`, GxEPD2's 64 is left from its fast update, and the refresh replaces it with the sensor's.
  write_red: >-
    In `full` we write the previous picture for `partial`, and Adafruit fills the plane with 0. Mode 1 does not read it.
