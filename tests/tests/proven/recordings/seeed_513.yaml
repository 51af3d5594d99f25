# Before its first reset the library sends 00, which is the no-op of a TFT.
driver: Seeed_GFX bbf0f3f, set-up 513
author: Seeed Studio
panels: { seeed-2in13-bwry: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      reset 20 ms, 150 ms, reset 20 ms, 50 ms, wait,
      4D 78, 00 0F 29, 01 07, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 80 00 FA, E7 1C, E3 22,
      B4 D0, B5 03, E9 01, 30 08, 04, wait, reset 20 ms, 20 ms, wait,
      4D 78, 00 0F 29, 01 07, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 80 00 FA, E7 1C, E3 22,
      B4 D0, B5 03, E9 01, 30 08, 04, wait, 10 new x0..127 y0..249 as 00 01 10 11, 12 00, wait,
      02, wait, 100 ms, 07 A5]
