driver: epdsi 0.9.4, GDEW0215T12
author: Mariusz Jurgielewicz
panels: { gdew0215t12: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, wait,
      00 1F 0D, 61 70 00 D0, 04, wait, 50 97, 10 FF*2912, 13 new x0..111 y0..207 as 0 1, 12, 1 ms, wait,
      50 F7, 02, wait, 100 ms, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..63 y20..49
    traffic: [
      5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, wait,
      00 1F 0D, 61 70 00 D0, 04, wait, 50 97, 10 FF*2912, 13 old x0..111 y0..207 as 0 1, 12, 1 ms, wait,
      5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, 5 ms, reset 10 ms, 10 ms, wait,
      01 03 00 2B 2B 03, 06 17 17 17, 00 BF 0D, 30 3C, 61 70 00 D0, 82 12, 20 00 19 01 00 00 01 00*38,
      21 00 19 01 00 00 01 00*36, 22 80 19 01 00 00 01 00*36, 23 40 19 01 00 00 01 00*36, 24 00 19 01 00 00 01 00*36,
      04, wait, 91, 90 10 3F 00 14 00 31 28, 10 old x16..63 y20..49 as 0 1, 13 new x16..63 y20..49 as 0 1, 12, 1 ms,
      wait, 92, 50 F7, 02, wait, 100 ms, 07 A5]
