# yaml-language-server: $schema=../schema.json
format: 1
panel: badger-2040
doc: >-
  The 2.9 inch black-white glass of Pimoroni's Badger 2040 and 2040 W. `fast` is Pimoroni's fast waveform, and `partial`
  its turbo one, which drives every pixel of the window.
controller: uc8151
size: 128x296
diagonal: 2.9 in
modes: [full, fast, partial]
needs_waveform: [fast, partial]
sources: ["Pimoroni's pimoroni-pico 12b15d0, uc8151.cpp"]
errata:
  - The board's picture is 296x128, and is this one turned a quarter clockwise.
  - The driver asks for 200 Hz with its fast and turbo tables, and then sets 100 Hz before any refresh.
waveforms:
  fast:
    source: Pimoroni pimoroni-pico 12b15d0, uc8151.cpp, fast_luts
    license: MIT
    steps:
      - lut_vcom:
          groups:
            - { levels: [dc, dc, dc], frames: [4, 4, 7], repeat: 1 }
            - { levels: [dc, dc], frames: [12, 12], repeat: 2 }
            - { levels: [dc, dc, dc], frames: [4, 4, 7], repeat: 2 }
          send_bytes: 44
      - lut_white_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [4, 4, 7], repeat: 1 }
            - { levels: [vdh, vdl], frames: [12, 12], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [4, 4, 7], repeat: 2 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [4, 4, 7], repeat: 1 }
            - { levels: [vdh, vdl], frames: [12, 12], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [4, 4, 7], repeat: 2 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [4, 4, 7], repeat: 1 }
            - { levels: [vdh, vdl], frames: [12, 12], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [4, 4, 7], repeat: 2 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [4, 4, 7], repeat: 1 }
            - { levels: [vdh, vdl], frames: [12, 12], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [4, 4, 7], repeat: 2 }
  turbo:
    source: Pimoroni pimoroni-pico 12b15d0, uc8151.cpp, turbo_luts
    license: MIT
    steps:
      - lut_vcom:
          groups:
            - { levels: [dc, dc, dc], frames: [1, 1, 2], repeat: 1 }
            - { levels: [dc, dc], frames: [2, 2], repeat: 2 }
            - { levels: [dc, dc, dc], frames: [2, 2, 3], repeat: 2 }
          send_bytes: 44
      - lut_white_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [1, 1, 2], repeat: 1 }
            - { levels: [vdh, vdl], frames: [2, 2], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [2, 2, 3], repeat: 2 }
      - lut_black_to_white:
          groups:
            - { levels: [vdh, vdh, vdh], frames: [1, 1, 2], repeat: 1 }
            - { levels: [vdh, vdl], frames: [2, 2], repeat: 2 }
            - { levels: [vdl, vdl, vdl], frames: [2, 2, 3], repeat: 2 }
      - lut_white_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [1, 1, 2], repeat: 1 }
            - { levels: [vdh, vdl], frames: [2, 2], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [2, 2, 3], repeat: 2 }
      - lut_black_to_black:
          groups:
            - { levels: [vdl, vdl, vdl], frames: [1, 1, 2], repeat: 1 }
            - { levels: [vdh, vdl], frames: [2, 2], repeat: 2 }
            - { levels: [vdh, vdh, vdh], frames: [2, 2, 3], repeat: 2 }
sequences:
  init:
    - run: use_otp
    - power_setting: { vgh: 16 V, vdh: 11 V, vdl: -11 V, vdhr: 11 V }
    - booster
    - power_off_timing
    - sensor
    - gate_timing
    - frame_rate: 100 Hz
    - wait
  use_otp: [panel_setting: { size: w128_h296, black_white: true, shift_right: not mirror_x, scan_up: not mirror_y }]
  load_waveform:
    - panel_setting:
        { size: w128_h296, register_luts: true, black_white: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - waveform
    - wait
  border: [data_interval: { border: { if: black_border, then: lut1, else: lut2 }, interval: 5 }]
  # As in Pimoroni's driver, high voltage comes on before the pixels.
  start: [run: prepare, power_on, wait]
  show: [run: write_planes, refresh, wait, { if: not keep_power, then: [run: power_off] }]
  full: [run: start, run: show]
  fast: [{ run: load_waveform, waveform: fast }, run: start, run: show, run: use_otp]
  partial:
    - { run: load_waveform, waveform: turbo }
    - run: start
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }
    - run: show
    - partial_out
    - run: use_otp
verified: driver
proven_by: pimoroni-pico 12b15d0, uc8151.cpp
differences:
  panel_setting: >-
    Our 9F and BF scan up. Pimoroni's 97 and B7 scan down, to undo the mirroring of a frame that it keeps by columns.
  write_old: Pimoroni never writes the old plane, and refreshes with whatever it holds. We write the picture there too.
