# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_750c_GDEM075F52
author: Jean-Marc Zingg
panels: { gdem075f52: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 00 0F 29, 06 0F 8B 93 A1, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
      62 98 98 98 75 CA B2 98 7E, 65 00*4, E7 1C, E3 00, E9 01, 30 08, 04, 1 ms, wait,
      10 55*96000, 83 00 00 03 1F 00 00 01 DF 01, 10 new x0..799 y0..479 as 00 01 10 11, 1 ms,
      83 00 00 03 1F 00 00 01 DF 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 3 ms, wait, 00 0F 29, 06 0F 8B 93 A1, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
      62 98 98 98 75 CA B2 98 7E, 65 00*4, E7 1C, E3 00, E9 01, 30 08, E0 02, E6 5A, A5 00, 1 ms, wait,
      04, 1 ms, wait, 1 ms, 10 55*96000, 83 00 00 03 1F 00 00 01 DF 01, 10 new x0..799 y0..479 as 00 01 10 11, 1 ms,
      83 00 00 03 1F 00 00 01 DF 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
