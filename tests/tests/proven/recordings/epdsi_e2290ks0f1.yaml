driver: epdsi 0.9.4, E2290KS0F1
author: Mariusz Jurgielewicz
panels: { e2290ks0f1: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      5 ms, reset 10 ms, 10 ms, wait, 00 0E, wait,
      E5 19, E0 02, 4D 55, E9 02, 10 new x0..167 y0..383 as 1 0, 13 00*8064, wait,
      04, wait, 12, wait, 02, wait]
