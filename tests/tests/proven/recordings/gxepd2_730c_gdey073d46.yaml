# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_730c_GDEY073D46
author: Jean-Marc Zingg
panels: { gdey073d46: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      51 ms, reset 20 ms, 3 ms, wait, AA 49 55 20 08 09 18, 01 3F 00 32 2A 0E 2A, 00 5F 69, 03 00 54 00 44,
      05 40 1F 1F 2C, 06 6F 1F 16 25, 08 6F 1F 1F 22, 13 00 04, 30 02, 41 00, 50 3F, 60 02 00, 61 03 20 01 E0, 82 1E,
      84 00, 86 00, E3 2F, E0 00, E6 00, 04, 1 ms, wait,
      83 00 00 03 1F 00 00 01 E0 01, 10 new x0..799 y0..479 as 0000 0001 0010 0011 0100 0101 0110, 1 ms,
      83 00 00 03 1F 00 00 01 E0 01, 50 3F, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
