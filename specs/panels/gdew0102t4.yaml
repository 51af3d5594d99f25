# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0102t4
doc: Good Display's 1.02-inch black-white panel. Its waveforms are uploaded, and do not follow the temperature.
aliases: [Waveshare 1.02, Waveshare 1.02 (D)]
controller: uc8175
size: 80x128
diagonal: 1.02 in
markings: [WFT0102CZA2]
boards: [LilyGo Mini]
modes: [full, partial]
needs_waveform: [full, partial]
busy_times: { full: 3508 ms, partial: 1103 ms } # As GxEPD2 records, at lower frame rates.
sources: ["Waveshare e-Paper 86aa993, EPD_1in02d.c", "GxEPD2 1.6.9, GxEPD2_102"]
refresh_timeout: 20 s
settings: { panel_setting: { size: w80_h128 } }
waveforms:
  clean:
    source: Waveshare e-Paper 86aa993, EPD_1in02d.c
    license: MIT, by Waveshare
    steps:
      - run: uploaded_analog
      - lut_white: { groups: [{ levels: [vdh, vdl], frames: [90, 90], repeat: 1 }] }
      - lut_black: { groups: [{ levels: [vdl, vdh], frames: [90, 90], repeat: 1 }] }
  quick:
    source: Waveshare e-Paper 86aa993, EPD_1in02d.c
    license: MIT, by Waveshare
    steps:
      - run: uploaded_analog
      - lut_white:
          groups:
            - { levels: [vdh, vdl], frames: [1, 1], repeat: 1 }
            - { levels: [vdl], frames: [31], repeat: 1 }
      - lut_black:
          groups:
            - { levels: [vdl, vdh], frames: [1, 1], repeat: 1 }
            - { levels: [vdh], frames: [31], repeat: 1 }
sequences:
  wake: [reset, wait, vendor_d2: 0x3F, booster: { time: 50 ms }, run: init]
  full: [{ run: custom_full, waveform: clean }]
  partial: [{ run: custom_partial, waveform: quick }]
  auto: []
  uploaded_analog:
    - power_setting: { vdh: 11 V, vdl: -11 V }
    - lut_option: { vendor: 0 }
    - frame_rate: 24
    - vcom: -1.00 V
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_1in02d.c
evidence: { full: same-glass, partial: same-glass }
differences:
  data_interval: >-
    In `full` our 92 makes the border white. Waveshare's 57 makes it black and shortens VCOM's lead to 2 lines, and it
    sends F7 before it powers off.
  write_old: In `full` the old plane is ignored.
  resolution: In `partial` we keep the panel's size, 50 80, which Waveshare leaves to the size in 0x00.
  partial_window: We scan every gate (01), as at power-on. Waveshare's 00 comes with a window of the whole panel.
