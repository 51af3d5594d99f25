# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew075t7
doc: Good Display's earlier 7.5-inch black-white panel. The waveforms of `fast` and `partial` are uploaded, and do not follow the temperature.
controller: uc8179
diagonal: 7.5 in
markings: [WFT0583CZ61]
size: 800x480
modes: [full, fast, partial]
needs_waveform: [fast, partial]
# As GxEPD2 records for `full`, and each waveform's frames at its rate.
busy_times: { full: 4109 ms, fast: 2000 ms, partial: 440 ms }
sources: ["GxEPD2 1.6.9, GxEPD2_750_T7", "Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c"]
errata:
  - This set-up leaves the booster as it powers on, with which newer glass fades to white (bb_epaper, pull request 41). If yours does, use `gdey075t7`.
refresh_timeout: 20 s
waveforms:
  brief:
    source: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
    license: MIT, by Waveshare
    steps:
      - run: uploaded_analog
      - lut_vcom:
          groups:
            - { levels: [dc, dc], frames: [50, 50], repeat: 1 }
            - { levels: [dc, dc], frames: [10, 10], repeat: 0 }
            - { levels: [dc], frames: [40], repeat: 0 }
      - lut_white_to_white:
          groups:
            - { levels: [vdh, vdl], frames: [50, 50], repeat: 1 }
            - { levels: [vdh, vdl], frames: [10, 10], repeat: 0 }
            - { levels: [vdl], frames: [40], repeat: 0 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh, vdl], frames: [50, 50], repeat: 1 }
            - { levels: [vdh, vdl], frames: [10, 10], repeat: 0 }
            - { levels: [vdl], frames: [40], repeat: 0 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdh], frames: [50, 50], repeat: 1 }
            - { levels: [vdh, vdl], frames: [10, 10], repeat: 0 }
            - { levels: [vdh], frames: [40], repeat: 0 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, vdh], frames: [50, 50], repeat: 1 }
            - { levels: [vdh, vdl], frames: [10, 10], repeat: 0 }
            - { levels: [vdh], frames: [40], repeat: 0 }
  quick:
    source: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
    license: MIT, by Waveshare
    steps:
      - run: uploaded_analog
      - lut_vcom: { groups: [{ levels: [dc, dc], frames: [20, 2], repeat: 1 }] }
      - lut_white_to_white: { groups: [{ levels: [ground, vdl], frames: [20, 2], repeat: 1 }] }
      - lut_black_to_white: { groups: [{ levels: [vdl, ground], frames: [20, 2], repeat: 1 }] }
      - lut_white_to_black: { groups: [{ levels: [vdh, ground], frames: [20, 2], repeat: 1 }] }
      - lut_black_to_black: { groups: [{ levels: [ground, ground], frames: [20, 2], repeat: 1 }] }
sequences:
  fast: [{ run: custom_full, waveform: brief }, booster]
  partial: [{ run: custom_partial, waveform: quick }, booster]
  write_picture: [run: write_from_white]
  uploaded_analog:
    - power_setting: { border_regulator: true, vcom_slew: false, vgh: 20 V, vdh: 15 V, vdl: -15 V, vdhr: 5 V }
    - booster: { c_strength: 6, c_off_time: 270 ns, cold_strength: 4, cold_off_time: 270 ns }
    - frame_rate: 50 Hz
    - vcom: -1.50 V
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750_T7; Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
evidence: { fast: same-glass, partial: same-glass }
differences:
  vcom: { as_in: gdew0583t8 }
  data_interval: >-
    With our 29 in `fast` and A9 in `partial` a 1 is white, and the old plane picks each pixel's table. With Waveshare's
    22 a 1 is black and the old plane is ignored, so its partial update drives the whole window and the border.
  write_old: In `fast` ours holds the opposite of the picture, so every pixel runs the table that it runs for Waveshare.
  write_new: The polarity is the opposite.
