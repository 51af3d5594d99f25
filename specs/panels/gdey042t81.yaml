# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey042t81
doc: Good Display's 4.2 inch black-white panel with a fast waveform, which is not for use in the cold.
aliases: [Waveshare 4.2 V2]
controller: ssd1683
diagonal: 4.2 in
markings: [FPC-190]
boards: [Adafruit 6381, WeAct 4.2]
tell_by: Some have nothing printed on the cable.
size: 400x300
modes: [full, fast, partial, gray]
needs_waveform: [gray]
refresh_timeout: 15 s
busy_times: { fast: 1140 ms, partial: 358 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420_GDEY042T81", "Waveshare e-Paper, EPD_4in2_V2.c", WeAct Studio's EpaperModule examples]
errata: ["WeAct's examples drive its 4.2 inch module as this panel, but it is reported with the glass of `gye042a87`."]
waveforms:
  gray:
    source: Waveshare e-Paper 86aa993, EPD_4in2_V2.c, LUT_ALL
    license: MIT
    steps:
      - lut:
          groups:
            - { repeat: 1, a: 10, b: 27, c: 15, d: 3, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, a: 10, b: 1, c: 10, d: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, a: 8, b: 3, c: 2, d: 4, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 4, b: 4, c: 2, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 10, b: 27, c: 15, d: 3, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 10, b: 1, level_c: vsl, c: 10, d: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 8, b: 3, level_c: vsl, c: 2, level_d: vsl, d: 4, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, level_a: vsl, a: 4, level_b: vsl, b: 4, level_c: vsl, c: 2, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 10, b: 27, level_c: vsl, c: 15, d: 3, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 10, b: 1, level_c: vsl, c: 10, d: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 8, level_b: vsl, b: 3, level_c: vsl, c: 2, d: 4, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 4, b: 4, c: 2, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, level_a: vsl, a: 10, b: 27, level_c: vsl, c: 15, d: 3, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 10, b: 1, level_c: vsl, c: 10, d: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 8, level_b: vsl, b: 3, c: 2, d: 4, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 4, b: 4, c: 2, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, level_a: vsl, a: 10, level_b: vsl, b: 27, level_c: vsl, c: 15, d: 3, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 10, b: 1, level_c: vsl, c: 10, d: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 5, level_a: vsh1, a: 8, b: 3, level_c: vsh1, c: 2, d: 4, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, a: 4, b: 4, level_c: vsh1, c: 2, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
            - { repeat: 1, repeat_ab: 1, repeat_cd: 1 }
          frame_rate: hz50
          all_gates_on: 0
      - lut_end: hold
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -1.2 V
      - soft_start: { strength3: 3, off_time3: 26 }
sequences:
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420_GDEY042T81; Waveshare e-Paper 86aa993, EPD_4in2_V2.c
evidence: { gray: same-glass }
differences:
  update_control: { as_in: gdeh0154d67 }
  temperature_sensor: Waveshare does not select the internal sensor (80) for `gray`, where no temperature is read.
  write_temperature: >-
    In `partial`, GxEPD2's 6E is left from its fast update, and the refresh replaces it with the sensor's.
