# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0154z04
doc: Good Display's first 1.54-inch black-white-red panel. Its waveform is uploaded, and does not follow the temperature.
aliases: [Waveshare 1.54 (B) V1, Waveshare 1.54 (B)]
controller: il0376f
size: 200x200
diagonal: 1.54 in
markings: [WFT0000CZ04]
colors: black-white-red
needs_waveform: [full]
reset: { after: 100 ms }
busy_times: { full: 7136 ms } # As GxEPD2 records.
sources: ["Waveshare e-Paper 86aa993, EPD_1in54b.c", "GxEPD2 1.6.9, GxEPD2_154c"]
waveforms:
  full:
    doc: Each group gives a level and its frames, another level and its frames, and how often the two run.
    source: Waveshare e-Paper 86aa993, EPD_1in54b.c
    license: MIT, by Waveshare
    steps:
      - frame_rate: 137 Hz
      - vcom: -1.4 V
      - lut_vcom:
          groups:
            - [ground, 14, ground, 20, 1]
            - [ground, 10, ground, 6, 4]
            - [ground, 10, ground, 10, 15]
            - [ground, 3, ground, 3, 12]
            - [ground, 6, ground, 10, 0]
      - lut_white:
          groups:
            - [ground, 14, ground, 20, 1]
            - [ground, 10, high, 6, 4]
            - [low, 10, high, 10, 15]
            - [low, 3, high, 3, 12]
            - [low, 6, ground, 10, 4]
      - lut_black:
          groups:
            - [ground, 14, ground, 20, 1]
            - [low, 10, ground, 6, 4]
            - [low, 10, high, 10, 15]
            - [low, 3, high, 3, 12]
            - [ground, 6, high, 10, 4]
      - lut_dark:
          groups:
            - [low, 14, low, 20, 1]
            - [low, 10, ground, 6, 4]
            - [low, 10, high, 10, 15]
            - [low, 3, high, 3, 12]
            - [ground, 6, ground, 10, 4]
      - lut_light:
          groups:
            - [low, 14, low, 20, 1]
            - [low, 10, ground, 6, 4]
            - [low, 10, high, 10, 15]
            - [low, 3, high, 3, 12]
            - [ground, 6, ground, 10, 4]
      - lut_accent_vcom:
          groups:
            - [ground, 3, ground, 29, 1]
            - [ground, 1, ground, 8, 35]
            - [ground, 55, ground, 55, 1]
      - lut_accent:
          groups:
            - [low, 3, high, 29, 1]
            - [low, 1, high, 8, 35]
            - [high, 55, high, 55, 1]
      - lut_no_accent:
          groups:
            - [ground, 3, ground, 29, 1]
            - [ground, 1, ground, 8, 35]
            - [ground, 55, ground, 55, 1]
sequences:
  set_supplies:
    - power_setting: { full_low: true, vdps: 4 V, vdns: -2.4 V }
    - booster: { a_strength: 1, b_strength: 1, b_off_time: 6580 ns, c_strength: 1, c_off_time: 6580 ns }
  load_waveform: [waveform: full]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154c; Waveshare e-Paper 86aa993, EPD_1in54b.c
differences:
  0x07: GxEPD2 ends with this and A5, the deep sleep of later chips. The sheet forbids it, and Waveshare does not send it.
