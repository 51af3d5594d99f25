# yaml-language-server: $schema=../schema.json
format: 1
panel: seeed-2in9-bwry
doc: Seeed's 2.9 inch panel in black, white, red and yellow for its XIAO boards. It has other booster values than waveshare-2in9-g.
controller: jd79667
size: 128x296
diagonal: 2.9 in
colors: black-white-red-yellow
reset: { low: 20 ms, after: 50 ms } # As Seeed's driver waits.
sources: ["Seeed_GFX bbf0f3f, set-up 512"]
sequences:
  wake: { before: [reset] } # Seeed's library resets twice.
  power_off: { after: [delay: 100 ms] }
verified: driver
proven_by: Seeed_GFX bbf0f3f, set-up 512
differences:
  power_off: We send the data byte 00, as GxEPD2 and Waveshare do to this chip. Seeed sends none.
