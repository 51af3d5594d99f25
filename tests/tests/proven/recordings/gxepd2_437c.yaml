# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_437c
author: Jean-Marc Zingg
panels: { waveshare-4in37-g: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      21 ms, reset 2 ms, 3 ms, wait, 20 ms, AA 49 55 20 08 09 18, 01 3F, 00 4F 69, 05 40 1F 1F 2C, 08 6F 1F 1F 22,
      06 6F 1F 17 17, 03 00 54 00 44, 50 3F, 60 02 00, 30 08, 61 02 00 01 70, E3 2F, 84 01, 04, 1 ms, wait,
      10 55*47104, 83 00 00 01 FF 00 00 01 6F 01, 10 new x0..511 y0..367 as 00 01 10 11, 1 ms,
      83 00 00 01 FF 00 00 01 6F 01, 50 37, 12 00, 1 ms, 1 ms, wait,
      02 00, 1 ms, wait, 07 A5]
