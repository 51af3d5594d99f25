# At rotation 2, which turns nothing.
driver: Inkplate-Arduino-library 10.2.1, Inkplate6Color.cpp
author: Soldered
panels: { inkplate-6color: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      100 ms, reset 1 ms, 200.001 ms, wait, 00 EF 08, 01 37 00 05 05, 03 00, 06 C7 C7 1D, 41 00, 50 37, 60 20,
      61 02 58 01 C0, E3 AA, 100 ms, 50 37, 61 02 58 01 C0,
      10 new x0..599 y0..447 as 0000 0001 0010 0011 0100 0101 0110, 04, wait,
      12, wait, 02, 210 ms, 07 A5, 100 ms]
