# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_290c_GDEY029F51H
author: Jean-Marc Zingg
panels: { gdey029f51h: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 50 37, 60 02 02,
      61 00 A8 01 80, E7 1C, E3 22, B4 D0, B5 03, E9 01, 30 08, 04, 1 ms, wait,
      10 55*16128, 83 00 00 00 A7 00 00 01 7F 01, 10 new x0..167 y0..383 as 00 01 10 11, 1 ms,
      83 00 00 00 A7 00 00 01 7F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
