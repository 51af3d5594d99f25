# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew042t2
doc: Good Display's earlier 4.2-inch black-white panel, with four grays. Its waveforms are uploaded, and do not follow the temperature.
aliases: [Waveshare 4.2 V1, Waveshare 4.2]
controller: uc8176
size: 400x300
diagonal: 4.2 in
markings: [WFT042CZ15]
modes: [full, partial, gray]
needs_waveform: [full, partial, gray]
busy_times: { full: 1880 ms, partial: 680 ms, gray: 2200 ms } # Each waveform's frames at its rate.
sources: ["Waveshare e-Paper 86aa993, EPD_4in2.c", "Adafruit_EPD 0c643e3, ThinkInk_420_Grayscale4_T2.h"]
refresh_timeout: 20 s
settings: { booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
waveforms:
  clean:
    source: Waveshare e-Paper 86aa993, EPD_4in2.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom:
          groups:
            - { levels: [dc, dc], frames: [8, 8], repeat: 2 }
            - { levels: [dc, dc], frames: [15, 15], repeat: 1 }
            - { levels: [dc, dc], frames: [8, 8], repeat: 2 }
      - lut_white_to_white:
          groups:
            - { levels: [vdh, vdh], frames: [8, 8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, vdl], frames: [8, 8], repeat: 2 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh, vdh], frames: [8, 8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, vdl], frames: [8, 8], repeat: 2 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdl], frames: [8, 8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [vdh, vdh], frames: [8, 8], repeat: 2 }
      - lut_black_to_black:
          groups:
            - { levels: [ground, vdl], frames: [8, 8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [ground, vdh], frames: [8, 8], repeat: 2 }
  quick:
    source: Waveshare e-Paper 86aa993, EPD_4in2.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom: { groups: [{ levels: [dc, dc, dc], frames: [1, 32, 1], repeat: 1 }] }
      - lut_white_to_white: { groups: [{ levels: [ground, ground, ground], frames: [1, 32, 1], repeat: 1 }] }
      - lut_black_to_white: { groups: [{ levels: [ground, vdl, ground], frames: [1, 32, 1], repeat: 1 }] }
      - lut_white_to_black: { groups: [{ levels: [ground, vdh, ground], frames: [1, 32, 1], repeat: 1 }] }
      - lut_black_to_black: { groups: [{ levels: [ground, ground, ground], frames: [1, 32, 1], repeat: 1 }] }
  four_grays:
    source: Waveshare e-Paper 86aa993, EPD_4in2.c
    license: MIT, by Waveshare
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
  full: [{ run: full_from_black, waveform: clean }]
  partial: [{ run: custom_partial, waveform: quick }]
  gray: [{ run: custom_gray, waveform: four_grays }]
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in2.c
evidence: { full: same-glass, partial: same-glass, gray: same-glass }
differences:
  panel_setting: We send GxEPD2's 3F. Waveshare's BF names a size that the resolution overrides.
  data_interval: In `partial`, 17 makes a 1 white as in the other modes, and Waveshare's 07 black. It sends F7 before it powers off.
  write_new: The polarity in `partial` is the opposite.
  partial_window: { as_in: gdew0213i5f }
  0x25: { as_in: gdew027w3 }
  lut_vcom: >-
    In `full`, Waveshare sends the same groups, and leaves out those at the end that we send as zeros (C8EE7594).
  lut_white_to_white: So it does here (C53D6F99).
  lut_black_to_white: So it does here (C53D6F99).
  lut_white_to_black: So it does here (9B003167).
  lut_black_to_black: So it does here (65A64E8F).
