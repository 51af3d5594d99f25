driver: Waveshare e-Paper 86aa993, EPD_2in9_V2.c
author: Waveshare
panels: { waveshare-2in9-v2: proof, depg0290bs: same_glass }
chip_select: each-byte
runs:
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 110 ms, wait, 50 ms, 12, wait,
      50 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 05, 21 00 80, 4E 00, 4F 00 00, wait,
      50 ms, 32 90 00*11 60 00*11 90 00*11 60 00*23 19 19 00*82 24 42 22 22 23 32 00 00 00, wait,
      50 ms, 3F 22, 03 17, 04 41 AE 32, 2C 38, 24 new x0..127 y0..295 as 0 1, 22 C7, 20, wait,
      50 ms, 10 01, 100 ms]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      10 ms, reset 2 ms, 110 ms, wait, 50 ms, 12, wait,
      50 ms, 74 54, 7E 3B, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 00, 21 00 80, 4E 00, 4F 00 00, wait,
      50 ms,
      32 00 60 00*10 20 60 10 00*9 28 60 14 00*9 2A 60 15 00*10 90 00*11 02 00 05 14 00 00 1E 1E 00*4 01 00 02 00 05 14
        00*65 24 22 22 22 23 32 00 00 00,
      wait, 50 ms, 3F 22, 03 17, 04 41 AE 32, 2C 28, 24 new x0..127 y0..295 as 1 0 1 0,
      26 new x0..127 y0..295 as 1 1 0 0, 22 C7, 20, wait,
      50 ms, 10 01, 100 ms]
---
driver: Waveshare e-Paper 86aa993, EPD_2in9_V2.c
author: Waveshare
panels: { waveshare-2in9-v2: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 110 ms, wait, 50 ms, 12, wait,
      50 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 21 00 80, 4E 00, 4F 00 00, wait,
      50 ms,
      32 80 66 00*6 40 00 00 00 10 66 00*6 20 00 00 00 80 66 00*6 40 00 00 00 10 66 00*6 20 00*15 14 08 00*4 01 0A 0A 00
        0A 0A 00 01 00*42 14 08 00 01 00 00 01 00*6 01 00*14 44*6 00 00 00,
      wait, 50 ms, 3F 22, 03 17, 04 41 00 32, 2C 36, 24 new x0..127 y0..295 as 0 1, 22 C7, 20, wait,
      50 ms, 10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 110 ms, wait, 50 ms, 12, wait,
      50 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 21 00 80, 4E 00, 4F 00 00, wait,
      50 ms,
      32 80 66 00*6 40 00 00 00 10 66 00*6 20 00 00 00 80 66 00*6 40 00 00 00 10 66 00*6 20 00*15 14 08 00*4 01 0A 0A 00
        0A 0A 00 01 00*42 14 08 00 01 00 00 01 00*6 01 00*14 44*6 00 00 00,
      wait, 50 ms, 3F 22, 03 17, 04 41 00 32, 2C 36, 24 old x0..127 y0..295 as 0 1, 26 old x0..127 y0..295 as 0 1,
      22 C7, 20, wait, 50 ms, reset 1 ms, 2 ms,
      32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0A 00*5 02 01 00*6 01 00*69 22*6 00 00 00, wait,
      50 ms, 37 00*5 40 00*4, 3C 80, 22 C0, 20, wait,
      50 ms, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 24 new x0..127 y0..295 as 0 1, 22 0F, 20, wait,
      50 ms, 10 01, 100 ms]
