# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029t5
doc: Good Display's earlier 2.9-inch black-white panel, with four grays. The GDEW029T5D has the same cable and a later chip.
controller: uc8151
size: 128x296
diagonal: 2.9 in
markings: [WFT0290CZ10]
boards: [Adafruit MagTag with IL0373]
modes: [full, partial, gray]
needs_waveform: [partial, gray]
# Adafruit's allowance for `full`, and each waveform's frames at its rate.
busy_times: { full: 9 s, partial: 300 ms, gray: 2200 ms }
sources: ["Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h"]
refresh_timeout: 25 s
settings: { panel_setting: { vendor: 0x0D }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
waveforms:
  quick:
    source: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h
    license: MIT, copyright 2025 Limor Fried
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 3 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom: { groups: [{ levels: [dc, dc], frames: [1, 14], repeat: 1 }] }
      - lut_white_to_white: { groups: [{ levels: [ground, ground], frames: [1, 14], repeat: 1 }] }
      - lut_black_to_white: { groups: [{ levels: [ground, vdl], frames: [1, 14], repeat: 1 }] }
      - lut_white_to_black: { groups: [{ levels: [ground, vdh], frames: [1, 14], repeat: 1 }] }
      - lut_black_to_black: { groups: [{ levels: [ground, ground], frames: [1, 14], repeat: 1 }] }
  four_grays:
    source: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h
    license: MIT, copyright 2025 Limor Fried
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 6.2 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom: { as_in: gdew027w3 }
      - lut_white_to_white: { as_in: gdew027w3 }
      - lut_black_to_white: { as_in: gdew027w3 }
      - lut_white_to_black: { as_in: gdew027w3 }
      - lut_black_to_black: { as_in: gdew027w3 }
sequences:
  full: [run: full_from_white]
  partial: [{ run: custom_partial, waveform: quick }]
  gray: [{ run: custom_gray, waveform: four_grays }]
verified: driver
proven_by: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h
differences:
  panel_setting: { as_in: gdew0154t8 }
  data_interval: { as_in: gdew0154t8 }
  write_new: >-
    The polarity in `partial` is the opposite. We drive only the pixels that change, and Adafruit the whole window.
  partial_window: { as_in: gdew0154t8 }
  vcom: { as_in: gdew0154t8 }
