# At rotation 2, which turns nothing.
driver: Inkplate-Arduino-library 10.2.1, Inkplate2.cpp
author: Soldered
panels: { inkplate-2: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 100 ms, 100.01 ms, 04, 1.001 ms, wait,
      200.01 ms, 00 0F 89, 3.03 ms, 61 68 00 D4, 4.04 ms, 50 77, 2.02 ms, 50 F7, 2.02 ms, 02, 1.001 ms, wait,
      200.01 ms, 07 A5, 13.01 ms, reset 100 ms, 100.01 ms, 04, 1.001 ms, wait,
      200.01 ms, 00 0F 89, 3.03 ms, 61 68 00 D4, 4.04 ms, 50 77, 22.02 ms, 10 new x0..103 y0..211 as 0 1 1, 2.02 ms,
      13 new x0..103 y0..211 as 1 1 0, 2.02 ms, 11 00, 2.02 ms, 12, 1.501 ms, wait,
      200.01 ms, 50 F7, 2.02 ms, 02, 1.001 ms, wait,
      200.01 ms, 07 A5, 3.01 ms]
