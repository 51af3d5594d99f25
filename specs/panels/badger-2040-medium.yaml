# yaml-language-server: $schema=../schema.json
format: 1
panel: badger-2040-medium
extends: badger-2040
doc: The glass of Pimoroni's Badger 2040, with its medium waveform as `fast`. That takes about 2 s, and leaves less ghosting.
waveforms:
  fast:
    source: Pimoroni pimoroni-pico 12b15d0, uc8151.cpp, medium_luts
    license: MIT
    steps:
      - lut_vcom:
          groups:
            - { levels: [dc, dc, dc], frames: [22, 22, 13], repeat: 1 }
            - { levels: [dc, dc], frames: [35, 35], repeat: 2 }
            - { levels: [dc, dc, dc], frames: [22, 22, 13], repeat: 1 }
          send_bytes: 44
      - lut_white_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [22, 22, 13], repeat: 1 }
            - { levels: [vdh, vdl], frames: [35, 35], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [22, 22, 13], repeat: 1 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [22, 22, 13], repeat: 1 }
            - { levels: [vdh, vdl], frames: [35, 35], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [22, 22, 13], repeat: 1 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [22, 22, 13], repeat: 1 }
            - { levels: [vdh, vdl], frames: [35, 35], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [22, 22, 13], repeat: 1 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [22, 22, 13], repeat: 1 }
            - { levels: [vdh, vdl], frames: [35, 35], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [22, 22, 13], repeat: 1 }
verified: driver
proven_by: pimoroni-pico 12b15d0, uc8151.cpp
differences:
  panel_setting: { as_in: badger-2040 }
  write_old: { as_in: badger-2040 }
