driver: Meshtastic's firmware 7754068, LCMEN2R13EFC1.cpp
author: Meshtastic
panels: { lcmen2r13efc1: stand_in }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      reset 10 ms, wait, 12, wait, reset 10 ms, wait,
      12, wait, 00 DF, 50 B7, 13 new x0..127 y0..249 as 0 1, 10 new x0..127 y0..249 as 0 1, 04, wait,
      12, wait, 02, wait]
