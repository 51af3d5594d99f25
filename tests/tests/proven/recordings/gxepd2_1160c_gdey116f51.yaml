# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116F51
author: Jean-Marc Zingg
panels: { gdey116f51: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 20 ms, 00 2F 29, 01 07 00 20 1E 78 20, 03 00 00 00, 06 0F 8B 9C C1, 30 02, 41 00,
      50 37, 60 04 02, 61 03 C0 02 80, 65 00*4, E7 16, E3 65, E0 00, E9 01, 62 77 77 77 5C 9F 8C 77 63, 04, 1 ms, wait,
      83 00 00 03 BF 00 00 02 7F 00, 10 55*153600, 83 00 00 03 BF 00 00 02 7F 01,
      10 new x0..959 y0..639 as 00 01 10 11, 1 ms, 83 00 00 03 BF 00 00 02 7F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
