# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_300c
author: Jean-Marc Zingg
panels: { waveshare-3in0-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 66 49 55 13 5D 05 10, B0 00, 01 0F 00, 00 4F 6B, 06 D7 DE 12, 61 00 A8 01 90,
      50 37, 60 0C 05, E3 FF, 84 00, 04, 1 ms, wait,
      10 55*16800, 83 00 00 00 A7 00 00 01 8F 01, 10 new x0..167 y0..399 as 00 01 10 11, 1 ms,
      83 00 00 00 A7 00 00 01 8F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
