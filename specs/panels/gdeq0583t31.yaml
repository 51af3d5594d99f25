# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq0583t31
doc: Good Display's 5.83-inch black-white panel, with fast, differential and gray waveforms in OTP.
controller: uc8179
aliases: [Waveshare 5.83 V2]
diagonal: 5.83 in
markings: [P583010-MF1-B]
size: 648x480
modes: [full, fast, partial, gray]
busy_times: { full: 4109 ms, fast: 1157 ms, partial: 491 ms } # As GxEPD2 records; `full` for the GDEW0583T8.
sources: ["GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31", "Waveshare e-Paper 86aa993, EPD_5in83_V2.c"]
refresh_timeout: 20 s
sequences:
  partial: [run: differential]
  # Only a reset brings back whatever booster values the panel's OTP presets.
  gray:
    - booster: { a_strength: 5, b_strength: 5, c_strength: 4, c_off_time: 270 ns }
    - data_interval: { border: { if: black_border, then: lut0, else: lut2 }, interval: 10 }
    - cascade: { forced_temperature: true }
    - force_temperature: 95 °C
    - write_old: { white: 1, light: 0, dark: 1, black: 0 }
    - write_new: { white: 1, light: 1, dark: 0, black: 0 }
    - power_on
    - wait
    - refresh
    - wait
    - run: power_off
    - run: reset_by_command
    - run: init
  write_picture: [run: write_planes]
  analog: [] # GxEPD2 leaves the supplies and timing to the panel's OTP.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31; Waveshare e-Paper 86aa993, EPD_5in83_V2.c
evidence: { full: same-glass, gray: same-glass }
differences:
  resolution: We send the panel's size, 02 88 01 E0, where GxEPD2 and Waveshare rely on a preset in OTP.
  cascade: "`full` uses the sensor (00). With its fast mode off, GxEPD2 leaves 02 from its partial set-up, which looks like a slip."
  force_temperature: The same slip leaves 6E, which selects the partial waveform. So no driver shows `full` on this panel exactly.
  data_interval: >-
    In `full` our 29 has the chip copy the picture to the old plane, as GxEPD2's does, and Waveshare's 21 does not.
    Before it powers off, Waveshare sends F7, which is one byte short and sets an unused bit.
