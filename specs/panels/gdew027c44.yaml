# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew027c44
doc: Good Display's 2.7-inch black-white-red panel. Its waveform is uploaded, and does not follow the temperature.
aliases: [Waveshare 2.7 (B) V1, Waveshare 2.7 (B)]
controller: ek79652
size: 176x264
diagonal: 2.7 in
markings: [WFI0190CZ22]
colors: black-white-red
needs_waveform: [full]
busy_times: { full: 15525 ms } # As GxEPD2 records.
sources: ["waveshare-epaper 1.4.0, epd2in7b.py", "GxEPD2 1.6.9, GxEPD2_270c"]
errata: ["Waveshare's C driver and Adafruit's now use a waveform in OTP. Waveshare's Python driver and GxEPD2 upload this one, which needs none there."]
settings: { panel_setting: { size: w160_h296, register_luts: true }, booster: { a_strength: 1, b_strength: 1 } }
waveforms:
  clean:
    source: waveshare-epaper 1.4.0, epd2in7b.py
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 4.2 V }
      - frame_rate: { divider: 1, trim: -27 }
      - vcom: -1.00 V
      - lut_vcom:
          groups:
            - { levels: [dc, dc], frames: [26, 26], repeat: 1 }
            - { levels: [dc, dc], frames: [10, 10], repeat: 8 }
            - { levels: [dc, dc, dc, dc], frames: [14, 1, 14, 1], repeat: 16 }
            - { levels: [dc, dc], frames: [10, 10], repeat: 8 }
            - { levels: [dc, dc], frames: [4, 16], repeat: 5 }
            - { levels: [dc, dc], frames: [3, 14], repeat: 10 }
            - { levels: [dc], frames: [35], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [vdl, vdh], frames: [26, 26], repeat: 1 }
            - { levels: [vdh, ground], frames: [10, 10], repeat: 8 }
            - { levels: [vdl, ground, vdh, ground], frames: [14, 1, 14, 1], repeat: 16 }
            - { levels: [vdl, ground], frames: [10, 10], repeat: 8 }
            - { levels: [ground, ground], frames: [4, 16], repeat: 5 }
            - { levels: [ground, ground], frames: [3, 14], repeat: 10 }
            - { levels: [ground], frames: [35], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [vdl, vdl], frames: [26, 26], repeat: 1 }
            - { levels: [ground, ground], frames: [10, 10], repeat: 8 }
            - { levels: [vdl, ground, vdh, ground], frames: [14, 1, 14, 1], repeat: 16 }
            - { levels: [vdl, vdh], frames: [10, 10], repeat: 8 }
            - { levels: [vdl, vdhr], frames: [4, 16], repeat: 5 }
            - { levels: [vdl, vdhr], frames: [3, 14], repeat: 10 }
            - { levels: [vdhr], frames: [35], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdh], frames: [26, 26], repeat: 1 }
            - { levels: [vdh, ground], frames: [10, 10], repeat: 8 }
            - { levels: [vdl, ground, vdh, ground], frames: [14, 1, 14, 1], repeat: 16 }
            - { levels: [vdl, ground], frames: [10, 10], repeat: 8 }
            - { levels: [ground, ground], frames: [4, 16], repeat: 5 }
            - { levels: [ground, ground], frames: [3, 14], repeat: 10 }
            - { levels: [ground], frames: [35], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, vdh], frames: [26, 26], repeat: 1 }
            - { levels: [ground, vdl], frames: [10, 10], repeat: 8 }
            - { levels: [vdl, ground, vdh, ground], frames: [14, 1, 14, 1], repeat: 16 }
            - { levels: [ground, vdh], frames: [10, 10], repeat: 8 }
            - { levels: [ground, ground], frames: [4, 16], repeat: 5 }
            - { levels: [ground, ground], frames: [3, 14], repeat: 10 }
            - { levels: [ground], frames: [35], repeat: 1 }
sequences:
  wake:
    after:
      - vendor_f8: { address: 0x60, data: 0xA5 }
      - vendor_f8: { address: 0x89, data: 0xA5 }
      - vendor_f8: { address: 0x90, data: 0x00 }
      - vendor_f8: { address: 0x93, data: 0x2A }
      - vendor_f8: { address: 0x73, data: 0x41 }
      - raw: { bytes: 16 00, reason: Waveshare and GxEPD2 clear DFV_EN with this first byte alone. }
      - wait
  # High voltage comes on before the pixels, as in the sheet's flow chart and in Waveshare's driver.
  full:
    - run: border
    - waveform: clean
    - power_on
    - wait
    - run: write_planes
    - refresh
    - wait
    - { if: not keep_power, then: [run: power_off] }
  border:
    - data_interval:
        border: { if: black_border, then: lut3, else: { if: accent_border, then: lut1, else: lut2 } }
        white_is_one: false
  write_planes: [write_old: { white: 0, black: 1, red: 0 }, write_new: { white: 0, black: 0, red: 1 }]
verified: driver
proven_by: waveshare-epaper 1.4.0, epd2in7b.py
evidence: { full: same-glass }
differences:
  resolution: We send the panel's size, 00 B0 01 08, as GxEPD2 does. Waveshare relies on a preset in OTP.
  data_interval: Before it powers off, Waveshare sends F7. GxEPD2 sends nothing.
