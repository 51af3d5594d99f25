driver: epdsi 0.9.4, E2266KS0C1
author: Mariusz Jurgielewicz
panels: { e2266ks0c1: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      5 ms, reset 10 ms, 10 ms, wait, 00 0E, wait,
      E5 19, E0 02, 00 CF 8D, 10 new x0..151 y0..295 as 1 0, 13 00*5624, wait,
      04, wait, 12, wait, 02, wait]
