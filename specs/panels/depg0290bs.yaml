# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0290bs
doc: >-
  DKE's 2.9 inch black-white panel. It shares the cable marking FPC-7519 with Waveshare's 2.9 inch V2, whose waveforms
  it uses.
aliases: [WeAct 2.9]
diagonal: 2.9 in
boards: [LilyGo T5 V2.4.1 2.9]
controller: ssd1680
size: 128x296
modes: [full, fast, partial, gray]
needs_waveform: [fast, partial, gray]
refresh_timeout: 20 s
markings: [FPC-7519 rev.b]
busy_times: { full: 3839 ms, partial: 735 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_BS", "Waveshare e-Paper, EPD_2in9_V2.c", WeAct Studio's EpaperModule examples]
waveforms:
  fast: { as_in: waveshare-2in9-v2 }
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, _WF_PARTIAL_2IN9
    license: MIT
    steps:
      - lut: { as_in: depg0213bn }
  gray:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, Gray4
    license: MIT
    steps:
      - lut: { as_in: gdey029t94 }
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5.6 V, vsl: -15 V }
      - vcom: -1.0 V
sequences:
  write_picture: [run: restore]
  fast: [{ run: custom_full, waveform: fast }]
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_BS; Waveshare e-Paper 86aa993, EPD_2in9_V2.c
evidence: { fast: same-glass, gray: same-glass }
differences:
  update_control: CF powers off after a partial update. GxEPD2's CC stays on, as ours does when asked to keep power.
  temperature_sensor: >-
    Waveshare does not select the internal sensor (80) for `fast` and `gray`, where no temperature is read.
  write_red: In `fast` we also write the previous picture, for `partial`. The waveform treats both its values alike.
  0x74: Waveshare's 54 in `gray` is for an older chip. Adafruit runs the same waveform without it.
  0x7E: Waveshare's 3B in `gray` is for an older chip too.
  border: { as_in: depg0213bn }
