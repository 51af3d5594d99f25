driver: epdsi 0.9.4, GDEM0154F61H
author: Mariusz Jurgielewicz
panels: { gdem0154f61h: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      100 ms, 5 ms, reset 50 ms, 50 ms, E9 01, 04, wait,
      10 new x0..199 y0..199 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, 5 ms, reset 50 ms, 50 ms, E9 01, EF 01, F6 24, EF 00, E0 02, E6 5C, A5, wait,
      04, wait, 10 new x0..199 y0..199 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
