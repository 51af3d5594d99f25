# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0290bs
doc: >-
  DKE's 2.9 inch black-white panel. It shares the cable marking FPC-7519 with Waveshare's 2.9 inch V2, whose waveforms
  it uses.
aliases: [WeAct 2.9]
diagonal: 2.9 in
boards: [LilyGo T5 V2.4.1 2.9]
extends: waveshare-2in9-v2
markings: [FPC-7519 rev.b]
busy_times: { full: 3839 ms, partial: 735 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_BS", "Waveshare e-Paper, EPD_2in9_V2.c", WeAct Studio's EpaperModule examples]
sequences: { write_picture: [run: restore] }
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
