# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey075t7
doc: Good Display's 7.5-inch black-white panel. Early batches lack the OTP waveforms for `fast`, `partial` and `gray`, so use only `full` on those. `gdew075t7` is for glass that is marked so; its weaker booster lets this one fade.
aliases: [Waveshare 7.5 V2]
controller: uc8179
diagonal: 7.5 in
markings: [FPC-C001]
size: 800x480
modes: [full, fast, partial, gray]
partial_keeps_gray: >-
  ESPHome, pull request 18470, in which the old plane holds the page in black and white and only changed pixels are
  driven. It uploads such a waveform, where we use the one in OTP.
busy_times: { full: 4109 ms, fast: 1171 ms, partial: 435 ms } # As GxEPD2 records; `full` for the GDEW075T7.
sources: ["GxEPD2 1.6.9, GxEPD2_750_GDEY075T7", "Waveshare e-Paper, EPD_7in5_V2.c"]
refresh_timeout: 20 s
sequences:
  partial: [run: differential]
  analog:
    - power_setting: { vcom_slew: false, vgh: 20 V, vdh: 15 V, vdl: -15 V, vdhr: 4.2 V }
      reason: GxEPD2 sends these voltages, though the waveform from OTP brings its own.
    - booster: { c_strength: 6, c_off_time: 270 ns }
    - gate_timing
    - power_saving: { vcom_width: 2, source_width: 1320 ns }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750_GDEY075T7; Waveshare e-Paper 86aa993, EPD_7in5_V2.c
evidence: { full: same-glass, gray: same-glass }
differences:
  force_temperature: GxEPD2's 6E in `full` is left from its partial set-up, and is not in use.
  resolution: In `gray` we keep the panel's size, 03 20 01 E0, where Waveshare relies on a preset in OTP.
  power_saving: We keep GxEPD2's 22. Waveshare sends none, and OTP may preset it.
  data_interval: >-
    With GxEPD2's 29 a set bit is white, and with Waveshare's 10 in `full` black. Before it powers off, Waveshare sends
    F7, which is one byte short and sets an unused bit.
  power_setting: GxEPD2's last byte, 09, is the level for a third colour. Waveshare leaves it out.
  write_old: In `full`, GxEPD2 fills the old plane with black, and Waveshare with the picture's negative.
  write_new: The polarity in `full` is the opposite.
