# yaml-language-server: $schema=../schema.json
format: 1
panel: xteink-x3-uc8253
doc: >-
  The 3.7 inch black-white glass of the Xteink X3, in the batches whose chip FreeInk calls a UC8253. Its waveforms are
  uploaded, and do not follow the temperature. `fast` drives every pixel to its colour, with no flash. It pushes those
  that stay as they are one way, so mix it with `full`.
controller: uc8179-xteink
size: 792x528
diagonal: 3.7 in
mirror: x
modes: [full, fast]
needs_waveform: [full, fast, partial]
reset: { low: 10 ms, after: 60 ms } # As FreeInk waits.
sources: ["FreeInk SDK 1e8ee54, Uc8253X3Driver.cpp", "bb_epaper 71f6e70, EP368_792x528"]
errata:
  - >-
    FreeInk finds that the first partial update after a full one is garbled, and spends one that changes nothing. A mode
    here has one refresh, so `partial` is not offered.
waveforms:
  full:
    source: FreeInk SDK 1e8ee54, Uc8253X3Luts.h, the bank "full"
    license: MIT
    steps:
      - lut_vcom:
          groups:
            - { levels: [dc, dc, dc, dc], frames: [24, 4, 14, 10], repeat: 1 }
            - { levels: [dc], frames: [10], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [vdh, ground, vdl, vdl], frames: [24, 4, 14, 10], repeat: 1 }
            - { levels: [ground], frames: [10], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [ground, ground, vdl, vdl], frames: [24, 4, 14, 10], repeat: 1 }
            - { levels: [ground], frames: [10], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [ground, ground, vdh, ground], frames: [24, 4, 14, 10], repeat: 1 }
            - { levels: [vdh], frames: [10], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, ground, vdh, ground], frames: [24, 4, 14, 10], repeat: 1 }
            - { levels: [vdh], frames: [10], repeat: 1 }
  half:
    source: FreeInk SDK 1e8ee54, Uc8253X3Luts.h, the bank "half"
    license: MIT
    steps:
      - lut_vcom:
          groups:
            - { levels: [dc, dc, dc, dc], frames: [6, 1, 6, 6], repeat: 1 }
            - { levels: [dc, dc, dc], frames: [4, 1, 1], repeat: 1 }
      - lut_white_to_white:
          groups:
            - { levels: [vdl, vdl, vdl, vdl], frames: [6, 1, 6, 6], repeat: 1 }
            - { levels: [vdl, vdl, ground], frames: [4, 1, 1], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [vdl, vdl, vdl, vdl], frames: [6, 1, 6, 6], repeat: 1 }
            - { levels: [vdl, vdl, ground], frames: [4, 1, 1], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [vdh, vdh, vdh, vdh], frames: [6, 1, 6, 6], repeat: 1 }
            - { levels: [vdh, vdh, ground], frames: [4, 1, 1], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdh, vdh, vdh, vdh], frames: [6, 1, 6, 6], repeat: 1 }
            - { levels: [vdh, vdh, ground], frames: [4, 1, 1], repeat: 1 }
sequences:
  init:
    after:
      - power_setting: { internal_vdhr: true, vcom_slew: true, vgh: 20 V, vdh: 15 V, vdl: -15 V, vdhr: 7 V }
      - vcom: -1.9 V
      - booster: { as_bytes: 25 25 3C 37 }
      - frame_rate: 80 Hz
  power_off: { after: [delay: 201 ms] } # As FreeInk waits.
  full: [run: border, waveform: full, run: write_from_white, run: drive]
  fast: [run: still_border, waveform: half, run: write_from_white, run: drive]
verified: driver
proven_by: FreeInk SDK 1e8ee54, Uc8253X3Driver.cpp
differences:
  panel_setting: Our 3B reverses the sources, as bb_epaper does. FreeInk has 3F, and sends the rows from the bottom up.
  write_new: The orientation of FreeInk's picture is upside down from ours, as under `panel_setting`.
