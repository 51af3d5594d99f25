# Before its first reset the library sends 00, which is the no-op of a TFT.
driver: Seeed_GFX bbf0f3f, set-up 509
author: Seeed Studio
panels: { seeed-7in3-spectra-6: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      reset 20 ms, 150 ms, reset 20 ms, 10 ms, AA 49 55 20 08 09 18, 01 3F 00 32 2A 0E 2A, 00 5F 69,
      03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 16 25, 08 6F 1F 1F 22, 13 00 04, 30 02, 41 00, 50 3F, 60 02 00,
      61 03 20 01 E0, 82 1E, 84 01, 86 00, E3 2F, E0 00, E6 00, 04, 10 ms, wait,
      04, 11 ms, wait, 10 new x0..799 y0..479 as 0000 0001 0010 0011 0101 0110, 12 00, 11 ms, wait,
      02 00, 11 ms, wait]
