# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0579t93
doc: Good Display's 5.79 inch black-white panel, with a chip for each half. A partial update sends whole rows.
aliases: [Waveshare 5.79]
boards: [Elecrow CrowPanel 5.79]
controller: ssd1683-cascade
diagonal: 5.79 in
size: 792x272
mirror: y
modes: [full, fast, partial, gray]
needs_waveform: [gray]
refresh_timeout: 15 s
busy_times: { fast: 2184 ms, partial: 421 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_579_GDEY0579T93", "Waveshare e-Paper, EPD_5in79.c"]
errata: [GxEPD2 shows the picture turned by half a turn from Waveshare's. This follows Waveshare.]
waveforms:
  gray:
    source: Waveshare e-Paper 86aa993, EPD_5in79.c, LUT_DATA_4Gray
    license: MIT
    steps:
      - lut:
          groups:
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 1, level_a: vsh1, a: 10, repeat_ab: 1 }
            - { repeat: 1, level_a: vsl, a: 2, level_b: vsh1, b: 2, repeat_ab: 16 }
            - { repeat: 1, level_a: vsl, a: 10, repeat_ab: 1 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 1, level_a: vsh1, a: 1, repeat_ab: 1 }
            - { repeat: 1, level_a: vsl, a: 2, level_b: vsh1, b: 2, repeat_ab: 16 }
            - { repeat: 1, level_a: vsl, a: 1, repeat_ab: 1 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 1, level_a: vsl, a: 1, repeat_ab: 1 }
            - { repeat: 1, level_a: vsl, a: 2, level_b: vsh1, b: 2, repeat_ab: 16 }
            - { repeat: 1, level_a: vsh1, a: 1, repeat_ab: 1 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 0 }
            - { repeat: 1, level_a: vsl, a: 10, repeat_ab: 1 }
            - { repeat: 1, level_a: vsl, a: 2, level_b: vsh1, b: 2, repeat_ab: 16 }
            - { repeat: 1, level_a: vsh1, a: 10, repeat_ab: 1 }
          frame_rate: hz50
          all_gates_on: 0
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -1.6 V
      - soft_start: { as_bytes: 8B 9C A6 0F }
sequences:
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_579_GDEY0579T93; Waveshare e-Paper 86aa993, EPD_5in79.c
evidence: { full: same-glass, gray: same-glass }
differences:
  data_entry: Ours are Waveshare's 01 and 00. GxEPD2 writes the other way up, and leaves 03 on both chips.
  x_window: Ours are Waveshare's. On the second chip that is 31 00, where GxEPD2 leaves 00 31.
  y_window: Ours count down like Waveshare's, as in 0F 01 00 00 or 1F 00 0B 00. GxEPD2 leaves 00 00 0F 01.
  x_counter: Ours are Waveshare's. On the second chip that is 31, where GxEPD2 leaves 00.
  y_counter: Ours start at the last row like Waveshare's, as in 0F 01 or 1F 00. GxEPD2 leaves 00 00.
  temperature_sensor: Like GxEPD2, we select the internal sensor (80). Waveshare does so only for `fast`.
  write_temperature: GxEPD2 writes 64 00 for every mode. Outside `fast`, the refresh replaces it with the sensor's.
  ram_options: Ours are GxEPD2's 40 10 and 00 10. Waveshare sends none, and clears the red RAM in place of bypassing it.
  write_red: Like GxEPD2, we keep the picture there for a partial update. Waveshare writes it after the refresh.
  update_control: For `fast` ours is GxEPD2's D7. Waveshare's C7 does not load the same waveform once more.
  activate: GxEPD2 loads two waveforms in its set-up (B1 and 91), which the refresh replaces outside `fast`.
  write_bw: Our orientation is Waveshare's. GxEPD2 takes the other end of the glass for its top.
