# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_154c_GDEM0154F51H
author: Jean-Marc Zingg
panels: { gdem0154f51h: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 3 ms, wait, 4D 78, 00 0F 29, 06 0D 12 30 20 19 2A 22, 50 37, 61 00 C8 00 C8, E9 01, 30 08, 04,
      1 ms, wait, 1 ms, 10 55*10000, 83 00 00 00 C7 00 00 00 C7 01, 10 new x0..199 y0..199 as 00 01 10 11, 1 ms,
      83 00 00 00 C7 00 00 00 C7 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 4D 78, 00 0F 29, 06 0D 12 30 20 19 2A 22, 50 37, 61 00 C8 00 C8, E9 01, 30 08,
      E0 02, E6 5D, A5 00, 1 ms, wait, 04, 1 ms, wait,
      10 55*10000, 83 00 00 00 C7 00 00 00 C7 01, 10 new x0..199 y0..199 as 00 01 10 11, 1 ms,
      83 00 00 00 C7 00 00 00 C7 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
