driver: epdsi 0.9.4, GDEY0213F52
author: Mariusz Jurgielewicz
panels: { gdey0213f52: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, 5 ms, reset 50 ms, 50 ms, wait, E9 01, 04, wait,
      10 new x0..127 y0..249 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      100 ms, 5 ms, reset 10 ms, 10 ms, wait, E0 02, E6 5A, A5, wait,
      E9 01, 04, wait, 10 new x0..127 y0..249 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
