# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem035f51
doc: Good Display's 3.5-inch panel in black, white, red and yellow.
aliases: [Waveshare 3.5 (G)]
controller: jd79667
size: 184x384
diagonal: 3.5 in
markings: [FPC-8500]
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 21429 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_350c_GDEM035F51", "Waveshare e-Paper, EPD_3in5g.c"]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  init:
    - vendor_66: { as_bytes: 49 55 13 5D 05 10 }
    - vendor_4d: 0x78
    - run: scan
    - power_setting: { as_bytes: 07 00 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 0F 0A 2F 25 22 2E 21 }
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - vendor_b6: 0x6F
    - vendor_b4: 0xD0
    - vendor_e9: 0x01
    - frame_rate: 0x08
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - cascade: 0x02
    - force_temperature: 0x5C
    - vendor_a5: { send_bytes: 1 }
    - wait
    - run: turn_on
    - run: draw
    - run: wake
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_350c_GDEM035F51; Waveshare e-Paper 86aa993, EPD_3in5g.c
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 00 B7 00 00 01 7F 01). Like Waveshare, we set none.
