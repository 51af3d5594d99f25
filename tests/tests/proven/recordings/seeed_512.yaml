# Before its first reset the library sends 00, which is the no-op of a TFT.
driver: Seeed_GFX bbf0f3f, set-up 512
author: Seeed Studio
panels: { seeed-2in9-bwry: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      reset 20 ms, 150 ms, reset 20 ms, 50 ms, wait,
      4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 50 37, 60 02 02, 61 00 80 01 28, E7 1C, E3 22,
      B4 D0, B5 03, E9 01, 30 08, 04, wait, reset 20 ms, 20 ms, wait,
      4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 50 37, 60 02 02, 61 00 80 01 28, E7 1C, E3 22,
      B4 D0, B5 03, E9 01, 30 08, 04, wait, 10 new x0..127 y0..295 as 00 01 10 11, 12 00, wait,
      02, wait, 100 ms, 07 A5]
