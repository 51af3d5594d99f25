driver: Meshtastic's firmware 7754068, E0213A367.cpp
author: Meshtastic
panels: { e0213a367: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      reset 10 ms, 10.001 ms, wait, 12, wait, reset 10 ms, 10.001 ms, wait,
      12, wait, 11 03, 44 00 0F, 45 00 FA, 4E 00, 4F 00, 01 F9 00, 37 40 80 03 0E, 3C 01, wait,
      24 new x0..127 y0..249 as 0 1, 26 new x0..127 y0..249 as 0 1, 22 F7, 20, wait]
  - mode: partial
    inexact: Its window is one row too long, so on the simulator the old picture lands one row off.
    inks: [black, white]
    traffic: [
      reset 10 ms, 10.001 ms, wait, 12, wait, reset 10 ms, 10.001 ms, wait,
      12, wait, 11 03, 44 00 0F, 45 00 FA, 4E 00, 4F 00, 01 F9 00, 37 40 80 03 0E, 3C 01, wait,
      24 old x0..127 y0..249 as 0 1, 26 old x0..127 y0..249 as 0 1, 22 F7, 20, wait,
      reset 10 ms, 10.001 ms, wait, 12, wait, 11 03, 44 00 0F, 45 00 FA, 4E 00, 4F 00, 01 F9 00, 37 40 80 03 0E, 3C 81,
      wait, 24 new x0..127 y0..249 as 0 1, 22 FF, 20, wait,
      24 new x0..127 y0..249 as 0 1, 26 new x0..127 y0..249 as 0 1, 7F, wait]
