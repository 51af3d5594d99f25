# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_730c_GDEP073E01
author: Jean-Marc Zingg
panels: { gdep073e01: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      51 ms, reset 20 ms, 10 ms, AA 49 55 20 08 09 18, 01 3F, 00 5F 69, 03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 17 49,
      08 6F 1F 1F 22, 30 08, 50 3F, 60 02 00, 61 03 20 01 E0, 84 01, E3 2F, 04, 1 ms, wait,
      83 00 00 03 1F 00 00 01 E0 01, 10 new x0..799 y0..479 as 0000 0001 0010 0011 0101 0110, 1 ms,
      83 00 00 03 1F 00 00 01 E0 01, 50 3F, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
