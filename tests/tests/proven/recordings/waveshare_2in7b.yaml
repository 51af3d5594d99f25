driver: waveshare-epaper 1.4.0, epd2in7b.py
author: Waveshare
panels: { gdew027c44: same_glass }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 AF, 01 03 00 2B 2B 09, 06 07 07 17, 12, 16 00, 30 3A, 50 87, 82 12, F8 73 41,
        20 00 00 00 1A 1A 00 00 01 00 0A 0A 00 00 08 00 0E 01 0E 01 10 00 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00 23 00 00 00 01,
        21 90 1A 1A 00 00 01 40 0A 0A 00 00 08 84 0E 01 0E 01 10 80 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00 23 00 00 00 01,
        22 A0 1A 1A 00 00 01 00 0A 0A 00 00 08 84 0E 01 0E 01 10 90 0A 0A 00 00 08 B0 04 10 00 00 05 B0 03 0E 00 00 0A C0 23 00 00 00 01,
        23 90 1A 1A 00 00 01 40 0A 0A 00 00 08 84 0E 01 0E 01 10 80 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00 23 00 00 00 01,
        24 90 1A 1A 00 00 01 20 0A 0A 00 00 08 84 0E 01 0E 01 10 10 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00 23 00 00 00 01]
      planes: { 10: { black: 1, white: 0, accent: 0 }, 13: { black: 0, white: 0, accent: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
