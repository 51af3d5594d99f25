# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew027w3
doc: Good Display's earlier 2.7-inch black-white panel, with four grays. Its waveforms are uploaded, and do not follow the temperature.
aliases: [Waveshare 2.7 V1, Waveshare 2.7]
controller: ek79652
size: 176x264
diagonal: 2.7 in
markings: [WFI0190CZ22]
modes: [full, gray]
needs_waveform: [full, gray]
busy_times: { full: 1980 ms, gray: 2200 ms } # As GxEPD2 records, and the gray waveform's frames at its rate.
sources: ["Waveshare e-Paper 86aa993, EPD_2in7.c", "GxEPD2 1.6.9, GxEPD2_270"]
refresh_timeout: 20 s
settings: { panel_setting: { size: w160_h296 }, booster: { a_strength: 1, b_strength: 1 } }
waveforms:
  clean:
    source: Waveshare e-Paper 86aa993, EPD_2in7.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 4.2 V }
      - frame_rate: { divider: 1, trim: -27 }
      - vcom: -1.00 V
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
            - { levels: [vdh], frames: [8], repeat: 2 }
            - { levels: [vdl, vdh], frames: [40, 40], repeat: 1 }
            - { levels: [vdh], frames: [20], repeat: 1 }
            - { levels: [vdl, vdl], frames: [18, 18], repeat: 1 }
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
  four_grays:
    source: Waveshare e-Paper 86aa993, EPD_2in7.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V }
      - frame_rate: { divider: 4, trim: 16 }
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
  wake:
    after:
      - vendor_f8: { address: 0x60, data: 0xA5 }
      - vendor_f8: { address: 0x89, data: 0xA5 }
      - vendor_f8: { address: 0x90, data: 0x00 }
      - vendor_f8: { address: 0x93, data: 0x2A }
      - vendor_f8: { address: 0xA0, data: 0xA5 }
      - vendor_f8: { address: 0xA1, data: 0x00 }
      - vendor_f8: { address: 0x73, data: 0x41 }
      - raw: { bytes: 16 00, reason: Waveshare and GxEPD2 clear DFV_EN with this first byte alone. }
      - wait
  # High voltage comes on before the pixels, as in the sheet's flow chart and in Waveshare's driver.
  full:
    - run: prepare
    - { run: load_waveform, waveform: clean }
    - power_on
    - wait
    - run: write_from_white # The tables are alike for both old colours, and GxEPD2 starts from white.
    - refresh
    - wait
    - { if: not keep_power, then: [run: power_off] }
    - run: write_planes
    - run: unload_waveform
  gray:
    - run: prepare
    - { run: load_waveform, waveform: four_grays }
    - power_on
    - wait
    - write_old: { white: 1, light: 1, dark: 0, black: 0 }
    - write_new: { white: 1, light: 0, dark: 1, black: 0 }
    - refresh
    - wait
    - { if: not keep_power, then: [run: power_off] }
    - run: unload_waveform
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in7.c
evidence: { full: documents, gray: same-glass }
differences:
  panel_setting: In `full` we send GxEPD2's BF. Waveshare's AF reaches the same tables through three-colour mode.
  write_old: In that mode Waveshare needs no old plane, and writes none.
  resolution: We send the panel's size, 00 B0 01 08, as Waveshare does for `gray`.
  data_interval: In `full` we send GxEPD2's 97, and Waveshare none. It sends F7 before it powers off.
  0x25: In `gray` Waveshare sends its white-to-white table here too (40 0A 00 00 00 01 90 14 14 00 00 01 10 14 0A 00 00 01 A0 13 01 00 00 01, then 00). The datasheet has no such command, and Adafruit leaves it out.
  write_new: On the simulator, Waveshare's plane then stands for the third colour, and does not give the picture.
