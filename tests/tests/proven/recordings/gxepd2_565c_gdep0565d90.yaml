# It starts from deep sleep, as `init` pulses reset once more.
driver: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
author: Jean-Marc Zingg
panels: { gdep0565d90: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      20 ms, reset 2 ms, 3 ms, wait, 00 EF 08, 01 37 00 23 23, 03 00, 06 C7 C7 1D, 30 3C, 41 00, 50 37, 60 22,
      61 02 58 01 C0, E3 AA, 04, 1 ms, wait, 10, 1 ms, 10 new x0..599 y0..447 as 0000 0001 0010 0011 0100 0101 0110,
      1 ms, 12 00, 1 ms, 1 ms, wait, 02, 1 ms, wait,
      07 A5]
