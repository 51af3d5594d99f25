# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_420c_GDEY0420F51
author: Jean-Marc Zingg
panels: { gdey0420f51: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 00 0F 09, 01 07 00 22 78 0A 22, 03 10 54 44, 06 26 26 26, 30 02, 41 00, 50 37,
      60 02 02, 61 01 90 01 2C, 65 00*4, 82 AD, E7 1C, E3 22, E0 00, E9 01, 04, 1 ms, wait,
      10 55*30000, 83 00 00 01 8F 00 00 01 2B 01, 10 new x0..399 y0..299 as 00 01 10 11, 1 ms,
      83 00 00 01 8F 00 00 01 2B 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
