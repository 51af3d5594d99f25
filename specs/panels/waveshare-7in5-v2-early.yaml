# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in5-v2-early
doc: >-
  Waveshare's earlier 7.5 inch V2 black-white panel. It is a GDEW075T7 with Waveshare's own waveform and VCOM for
  `full`, so none of its waveforms follows the temperature.
aliases: [Waveshare 7.5 V2 early]
extends: gdew075t7
needs_waveform: [full, fast, partial]
busy_times: { full: 2480 ms, fast: 2000 ms, partial: 440 ms } # Each waveform's frames at its rate.
sources: ["Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c"]
waveforms:
  clean:
    source: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { border_regulator: true, vcom_slew: true, vgh: 20 V, vdh: 15 V, vdl: -15 V, vdhr: 5.8 V }
      - booster: { a_strength: 5, b_strength: 5, c_strength: 6 }
      - frame_rate: 50 Hz
      - vcom: -1.90 V
      - lut_vcom:
          groups:
            - { levels: [dc, dc], frames: [15, 15], repeat: 1 }
            - { levels: [dc, dc, dc, dc], frames: [15, 1, 15, 1], repeat: 2 }
            - { levels: [dc, dc], frames: [15, 15], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [ground, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, ground, vdh, ground], frames: [15, 1, 15, 1], repeat: 2 }
            - { levels: [ground, vdl], frames: [15, 15], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [ground, vdh], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, ground, vdh, ground], frames: [15, 1, 15, 1], repeat: 2 }
            - { levels: [ground, vdl], frames: [15, 15], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, ground], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, ground, vdh, ground], frames: [15, 1, 15, 1], repeat: 2 }
            - { levels: [vdh, ground], frames: [15, 15], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, ground], frames: [15, 15], repeat: 1 }
            - { levels: [vdl, ground, vdh, ground], frames: [15, 1, 15, 1], repeat: 2 }
            - { levels: [vdh, ground], frames: [15, 15], repeat: 1 }
sequences:
  full: [{ run: custom_full, waveform: clean }, booster]
  auto: []
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
differences:
  data_interval: >-
    With our 29 07 in `full` and `fast`, and A9 in `partial`, a 1 is white and the old plane picks each pixel's table.
    With Waveshare's 10 00 and 22 a 1 is black. Its 00 has VCOM lead by 17 lines, where its Python driver sends our 07.
  write_old: >-
    Ours holds the opposite of the picture, so every pixel runs the table that it runs for Waveshare. The polarity is
    the opposite too.
  write_new: { as_in: gdew075t7 }
