driver: Waveshare e-Paper 86aa993, EPD_3in7g.c
author: Waveshare
panels: { waveshare-3in7-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00 22 78 0A 22, 03 10 54 44, 06 C0 C0 C0, 12 00, 30 08, 41 00, 50 37, 60 02 02,
        61 00 F0 01 A0, 65 00 00 00 00, A8 0F, C3 FD, C9 00, DA 07, DC 01, DD 08, DE 41, E3 22, E7 1C, E8 03, E9 01,
        EF 03 1E 0A 1B 0E 15, FD 01, FF E3]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00 22 78 0A 22, 03 10 54 44, 06 C0 C0 C0, 12 00, 30 08, 41 00, 50 37, 60 02 02,
        61 00 F0 01 A0, 65 00 00 00 00, A5 00, A8 0F, C3 FD, C9 00, DA 07, DC 01, DD 08, DE 41, E0 02, E3 22, E6 5B,
        E7 1C, E8 03, E9 01, EF 03 1E 0A 1B 0E 15, FD 01, FF E3]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
