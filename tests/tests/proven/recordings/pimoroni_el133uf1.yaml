driver: inky 2.4.0, inky_el133uf1.py
author: Pimoroni
panels: { el133uf1: proof }
chip_select: command
runs:
  # BUSY is high, so it pauses for each of its deadlines. It does not wait while the line is low.
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      reset 30 ms, 630 ms, select first, 74 00 0C 0C D9 DD DD 15 15 55, 300 ms, select both, F0 49 55 13 5D 05 10,
      300 ms, 00 DF 6B, 300 ms, select first, A5 44 54 00, 300 ms, select both, 30 08, 300 ms, 50 37, 300 ms, 60 03 03,
      300 ms, select first, 03 00 C0 03 A8, 300 ms, select second, 03 00 C0 03 9A, 300 ms, select both, 86 10, 300 ms,
      E3 22, 300 ms, E0 01, 300 ms, 61 04 B0 03 20, 300 ms, select first, A4 03 00 01 03 00 03 00 00 00, 300 ms,
      01 0F 00 28 2C 28 38, 300 ms, B6 07, 300 ms, 06 E0 20, 300 ms, B7 01, 300 ms, 05 E0 20, 300 ms, B0 01, 300 ms,
      B1 02, 300 ms, 10 new x0..599 y0..1599 as 0000 0001 0010 0011 0101 0110, 300 ms, select second,
      10 new x600..1199 y0..1599 as 0000 0001 0010 0011 0101 0110, 300 ms, select both, 04, 500 ms, 12 00, 32300 ms,
      02 00, 200 ms]
