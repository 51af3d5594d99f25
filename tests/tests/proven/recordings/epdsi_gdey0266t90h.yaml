driver: epdsi 0.9.4, GDEY0266T90H
author: Mariusz Jurgielewicz
panels: { gdey0266t90h: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      5 ms, reset 10 ms, 10 ms, 12, 1 ms, wait,
      01 67 01 00, 3C 05, 18 80, 11 03, 44 00 16, 45 00 00 67 01, 4E 00, 4F 00 00, 1 ms, wait,
      24 new x0..183 y0..359 as 0 1, 26 00*8280, 22 F7, 20, 1 ms, wait,
      10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    window: x16..63 y20..49
    traffic: [
      5 ms, reset 10 ms, 10 ms, 12, 1 ms, wait,
      01 67 01 00, 3C 05, 18 80, 11 03, 44 00 16, 45 00 00 67 01, 4E 00, 4F 00 00, 1 ms, wait,
      24 old x0..183 y0..359 as 0 1, 26 00*8280, 22 F7, 20, 1 ms, wait,
      26 old x0..183 y0..359 as 0 1, 44 02 07, 45 14 00 31 00, 4E 02, 4F 14 00, 24 new x16..63 y20..49 as 0 1, 22 DC,
      20, 1 ms, wait, 10 01, 100 ms]
