driver: GxEPD2 1.6.9, GxEPD2_750_T7
author: Jean-Marc Zingg
panels: { gdew075t7: proof, hink-e075a41: stand_in }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F, 12, 15 00, 50 29 07, 60 22, 61 03 20 01 E0, 82 26,
        90 00 00 03 1F 00 00 01 DF 01]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
---
driver: GxEPD2 1.6.9, GxEPD2_750_T7
author: Jean-Marc Zingg
panels: { hink-e075a41: stand_in }
updates:
  # Built with hasFastPartialUpdate = false and usePartialUpdateWindow = true: a window with the waveform in OTP.
  - mode: partial
    window: { x: 744, y: 443, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F, 12, 15 00, 50 39 07, 60 22, 61 03 20 01 E0, 82 26,
        90 02 E8 03 0F 01 BB 01 CF 01, 91]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
