driver: inky 2.4.0, inky_el133uf1.py
author: Pimoroni
panels: { el133uf1: proof }
updates:
  - mode: full
    chip: first
    powers_on_first: false
    traffic:
      refresh: [00 DF 6B, 01 0F 00 28 2C 28 38, 03 00 C0 03 A8, 05 E0 20, 06 E0 20, 12 00, 30 08, 50 37, 60 03 03, 61 04
        B0 03 20, 74 00 0C 0C D9 DD DD 15 15 55, 86 10, A4 03 00 01 03 00 03 00 00 00, A5 44 54 00, B0 01, B1 02, B6 07,
        B7 01, E0 01, E3 22, F0 49 55 13 5D 05 10]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2, blue: 5, green: 6 } }
      power_off: [02 00]
      sleep: []
  - mode: full
    chip: second
    powers_on_first: false
    traffic:
      refresh: [00 DF 6B, 03 00 C0 03 9A, 12 00, 30 08, 50 37, 60 03 03, 61 04 B0 03 20, 86 10, E0 01, E3 22, F0 49 55
        13 5D 05 10]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2, blue: 5, green: 6 } }
      power_off: [02 00]
      sleep: []
