# Its other types are part numbers or GxEPD2's classes.
format: 1
library: epdsi
sources: ["epdsi 0.9.4, src/panels"]
panels:
  gdeh0154z90: [GDEM0154Z90]
  waveshare-3in52-b: [SE0352N14TNGA0]
  waveshare-3in7-g: [GDEM037F51]
unsupported:
  - names: [GDEY0266T90H]
    reason: Its SSD1685 controller has no spec yet. gdey0266t90 is other glass.
  - names: [GDEM0154F61H]
    reason: Its SSD2681 controller has no spec yet. gdem0154f51h is other glass.
  - names: [GDEW0215T12, GDEW0215T11, GDEY0213F52]
    reason: This glass has no spec yet.
  - names: [E2154QS0F1, E2266KS0C1, E2290KS0F1, E2417QS0A3]
    reason: Pervasive Displays' panels have no specs yet.
  - names: [EPD_154_QS_0F, EPD_266_KS_0C, EPD_290_KS_0F, EPD_417_QS_0A]
    reason: Pervasive Displays' panels have no specs yet.
