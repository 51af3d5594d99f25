# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem0397f81
doc: Good Display's 3.97-inch panel in black, white, red and yellow.
controller: ssd2677
size: 800x480
diagonal: 3.97 in
markings: [FPC7750]
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 21861 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_397c_GDEM0397F81", "Waveshare e-Paper, EPD_3in97g.c"]
mirror: x
reset: { before: 100 ms, low: 10 ms, after: 30 ms } # As GxEPD2 waits.
sequences:
  init:
    - run: scan
    - booster: { as_bytes: 0F 8B 93 C1 }
    - run: white_border
    - frame_rate: 0x08
    - resolution: { width: stride, height: 680 } # GxEPD2 finds that the panel does not work with 480.
    - vendor_62: { as_bytes: 76 76 76 5A 9D 8A 76 62 }
    - origin: { as_bytes: 00 00 00 00 }
    - cascade: 0x10
    - vendor_e7: 0xA4
    - vendor_e9: 0x01
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - raw: { bytes: EF 01, reason: It is undone two steps on. }
    - vendor_f6: 0x20
    - raw: { bytes: EF 00, reason: It undoes the step before last. }
    - cascade: 0x12
    - force_temperature: 0x5C
    - vendor_a5: { send_bytes: 1 }
    - wait
    - run: turn_on
    - run: draw
    - run: wake
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_397c_GDEM0397F81
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 03 1F 00 00 01 DF 01). Like Waveshare, we set none.
