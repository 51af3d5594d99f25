driver: Waveshare e-Paper 86aa993, EPD_3in7g.c
author: Waveshare
panels: { waveshare-3in7-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 00 0F 29, 01 07 00 22 78 0A 22, 03 10 54 44, 06 C0 C0 C0, 30 08, 41 00, 50 37,
      60 02 02, 61 00 F0 01 A0, 65 00*4, E7 1C, E3 22, FF A5, EF 01 1E 0A 1B 0B 17, C3 FD, DC 01, DD 08, DE 41, FD 01,
      E8 03, DA 07, C9 00, A8 0F, FF E3, E9 01, 04, 100 ms, wait,
      FF A5, EF 03 1E 0A 1B 0E 15, DC 01, DD 08, DE 41, FF E3, 10 new x0..239 y0..415 as 00 01 10 11, 12 00, 100 ms,
      wait, 02 00, 100 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 00 0F 29, 01 07 00 22 78 0A 22, 03 10 54 44, 06 C0 C0 C0, 30 08, 41 00, 50 37,
      60 02 02, 61 00 F0 01 A0, 65 00*4, E7 1C, E3 22, FF A5, EF 01 1E 0A 1B 0B 17, C3 FD, DC 01, DD 08, DE 41, FD 01,
      E8 03, DA 07, C9 00, A8 0F, FF E3, E9 01, 04, 100 ms, wait,
      FF A5, EF 03 1E 0A 1B 0E 15, DC 01, DD 08, DE 41, FF E3, E0 02, E6 5B, A5 00, 100 ms, wait,
      10 new x0..239 y0..415 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
