# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_350c_GDEM035F51
author: Jean-Marc Zingg
panels: { gdem035f51: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 3 ms, wait, 66 49 55 13 5D 05 10, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44,
      06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 B8 01 80, E7 1C, E3 22, B6 6F, B4 D0, E9 01, 30 08, 04, 1 ms,
      wait, 1 ms, 10 55*17664, 83 00 00 00 B7 00 00 01 7F 01, 10 new x0..183 y0..383 as 00 01 10 11, 1 ms,
      83 00 00 00 B7 00 00 01 7F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 66 49 55 13 5D 05 10, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44,
      06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 B8 01 80, E7 1C, E3 22, B6 6F, B4 D0, E9 01, 30 08, E0 02, E6 5C,
      A5 00, 1 ms, wait, 04, 1 ms, wait, 10 55*17664, 83 00 00 00 B7 00 00 01 7F 01,
      10 new x0..183 y0..383 as 00 01 10 11, 1 ms, 83 00 00 00 B7 00 00 01 7F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
