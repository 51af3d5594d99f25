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
      - lut_vcom:
          groups:
            - { levels: [dc], frames: [10], repeat: 1 }
            - { levels: [high, low], frames: [20, 20], repeat: 1 }
            - { levels: [dc], frames: [20], repeat: 1 }
            - { levels: [dc, dc, dc], frames: [19, 10, 1], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [vdh], frames: [10], repeat: 1 }
            - { levels: [vdl, vdh], frames: [20, 20], repeat: 1 }
            - { levels: [ground, vdh], frames: [20, 10], repeat: 1 }
            - { levels: [vdl, vdl], frames: [19, 1], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh], frames: [10], repeat: 1 }
            - { levels: [vdl, vdh], frames: [20, 20], repeat: 1 }
            - { levels: [ground, ground], frames: [20, 10], repeat: 1 }
            - { levels: [vdl, vdh, vdl, vdh], frames: [12, 1, 3, 4], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [vdh], frames: [10], repeat: 1 }
            - { levels: [vdl, vdh], frames: [20, 20], repeat: 1 }
            - { levels: [ground, ground], frames: [20, 10], repeat: 1 }
            - { levels: [vdl, vdh, vdl, vdh], frames: [11, 4, 4, 1], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl], frames: [10], repeat: 1 }
            - { levels: [vdl, vdh], frames: [20, 20], repeat: 1 }
            - { levels: [ground, vdl], frames: [20, 10], repeat: 1 }
            - { levels: [vdh, vdh], frames: [19, 1], repeat: 1 }
sequences:
  full: [run: full_from_white]
  partial: [{ run: custom_partial, waveform: quick }]
  gray: [{ run: custom_gray, waveform: four_grays }]
verified: driver
proven_by: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h
differences:
  panel_setting: In `partial` we send 3F. Adafruit's BF names a size that the resolution overrides. In `gray` we keep its 0D.
  data_interval: >-
    In `partial`, 17 makes a 1 white as in the other modes, and floats the border as GxEPD2 does. With Adafruit's 47 a 1
    is black and the border is driven. Our D7 and its 17 both float the border for power-off.
  write_new: The polarity in `partial` is the opposite. We drive only the pixels that change, and Adafruit the whole window.
  partial_window: Our last byte is 01, as GxEPD2's is. Adafruit's 28 sets only unused bits.
  deep_sleep: We sleep with A5, as GxEPD2 does. Adafruit's driver has no deep sleep.
