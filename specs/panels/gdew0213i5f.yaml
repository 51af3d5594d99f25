# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213i5f
doc: Good Display's flexible 2.13-inch black-white panel. Its waveforms are uploaded, and do not follow the temperature.
aliases: [Waveshare 2.13 (D)]
controller: uc8151
size: 104x212
diagonal: 2.13 in
markings: [WFT0213CZ16]
modes: [full, partial]
needs_waveform: [full, partial]
busy_times: { full: 2057 ms, partial: 284 ms } # As GxEPD2 records, for waveforms of about the same length.
sources: ["Waveshare e-Paper 86aa993, EPD_2in13d.c", "GxEPD2 1.6.9, GxEPD2_213_flex"]
refresh_timeout: 20 s
settings: { panel_setting: { size: w128_h296, vendor: 0x0E }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
waveforms:
  clean:
    source: Waveshare e-Paper 86aa993, EPD_2in13d.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 3 V }
      - frame_rate: 100 Hz
      - vcom: -2.10 V
      - lut_vcom:
          groups:
            - { levels: [dc], frames: [8], repeat: 2 }
            - { levels: [high, low], frames: [40, 40], repeat: 1 }
            - { levels: [dc], frames: [20], repeat: 1 }
            - { levels: [dc, dc], frames: [18, 18], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [vdh], frames: [8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [40, 40], repeat: 1 }
            - { levels: [vdh], frames: [20], repeat: 1 }
            - { levels: [vdl, vdl], frames: [18, 18], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh], frames: [23], repeat: 2 }
            - { levels: [vdl, vdh], frames: [15, 15], repeat: 3 }
            - { levels: [vdh, ground], frames: [10, 1], repeat: 1 }
            - { levels: [vdl, vdl], frames: [14, 14], repeat: 2 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl], frames: [8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [40, 40], repeat: 1 }
            - { levels: [vdl], frames: [20], repeat: 1 }
            - { levels: [vdh, vdh], frames: [18, 18], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl], frames: [8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [40, 40], repeat: 1 }
            - { levels: [vdl], frames: [20], repeat: 1 }
            - { levels: [vdh, vdh], frames: [18, 18], repeat: 1 }
  quick:
    source: Waveshare e-Paper 86aa993, EPD_2in13d.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 3 V }
      - frame_rate: 100 Hz
      - vcom: -0.10 V
      - lut_vcom: { groups: [{ levels: [dc, dc], frames: [25, 1], repeat: 1 }] }
      - lut_white_to_white: { groups: [{ levels: [ground, ground], frames: [25, 1], repeat: 1 }] }
      - lut_black_to_white: { groups: [{ levels: [vdl, ground], frames: [25, 1], repeat: 1 }] }
      - lut_white_to_black: { groups: [{ levels: [vdh, ground], frames: [25, 1], repeat: 1 }] }
      - lut_black_to_black: { groups: [{ levels: [ground, ground], frames: [25, 1], repeat: 1 }] }
sequences:
  full: [{ run: full_from_black, waveform: clean }]
  partial: [{ run: custom_partial, waveform: quick }]
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in13d.c
evidence: { full: same-glass, partial: same-glass }
differences:
  data_interval: >-
    We send GxEPD2's 97 in `full` and 17 in `partial`, which drives only the pixels that change. Waveshare's B7 drives
    them all, and the border. Our D7 and its F7 both float the border for power-off.
  partial_window: Our last byte is 01, as GxEPD2's is. Waveshare's 28 sets only unused bits.
