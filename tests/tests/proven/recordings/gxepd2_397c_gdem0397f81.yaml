# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_397c_GDEM0397F81
author: Jean-Marc Zingg
panels: { gdem0397f81: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      100 ms, reset 10 ms, 30 ms, 00 2B 29, 06 0F 8B 93 C1, 50 37, 30 08, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
      65 00*4, E0 10, E7 A4, E9 01, 04, 1 ms, wait,
      1 ms, 83 00 00 03 1F 00 00 01 DF 00, 10 55*96000, 83 00 00 03 1F 00 00 01 DF 01,
      10 new x0..799 y0..479 as 00 01 10 11, 1 ms, 83 00 00 03 1F 00 00 01 DF 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      101 ms, reset 10 ms, 30 ms, 00 2B 29, 06 0F 8B 93 C1, 50 37, 30 08, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
      65 00*4, E0 10, E7 A4, E9 01, EF 01, F6 20, EF 00, E0 12, E6 5C, A5 00, 1 ms, wait,
      04, 1 ms, wait, 83 00 00 03 1F 00 00 01 DF 00, 10 55*96000, 83 00 00 03 1F 00 00 01 DF 01,
      10 new x0..799 y0..479 as 00 01 10 11, 1 ms, 83 00 00 03 1F 00 00 01 DF 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
