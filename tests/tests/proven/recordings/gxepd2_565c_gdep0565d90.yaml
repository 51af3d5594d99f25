driver: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
author: Jean-Marc Zingg
panels: { gdep0565d90: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 EF 08, 01 37 00 23 23, 03 00, 06 C7 C7 1D, 12 00, 30 3C, 41 00, 50 37, 60 22, 61 02 58 01 C0,
        E3 AA]
      planes: { 10: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 } }
      power_off: [02]
      sleep: [07 A5]
