# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in13-g-v2
doc: >-
  Waveshare's later 2.13-inch panel in black, white, red and yellow. It gets rows of 128 pixels, where Waveshare sends
  124, and no driver shows that on this panel.
aliases: [Waveshare 2.13 (G) V2]
controller: jd79676
size: 122x250
diagonal: 2.13 in
colors: black-white-red-yellow
modes: [full, fast]
reset: { after: 300 ms }
sources: ["Waveshare e-Paper 86aa993, EPD_2in13g_V2.c"]
errata: ["Waveshare names no chip. But for the resolution, its set-up in both modes is that of the GDEY0213F52."]
sequences:
  # The pauses are Waveshare's.
  wake: { after: [resolution: { width: stride, height: height }] }
  pick_fast: [cascade: 0x02, force_temperature: 0x5A, vendor_a5: { send_bytes: 0 }, delay: 100 ms, wait]
  turn_on: [power_on, delay: 100 ms, wait]
  power_off: [power_off, delay: 100 ms, wait, delay: 100 ms]
verified: datasheet
differences:
  resolution: >-
    We send 00 80 00 FA, and Waveshare 00 7C 00 FA. Our rows are whole groups of 8 pixels, as Good Display's are on the
    GDEY0213F52. Both pad at the end of the row, past the glass.
  write_pixels: So Waveshare's picture is 7750 bytes, and ours 8000.
