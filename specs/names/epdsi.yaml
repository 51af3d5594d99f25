# Its other types are part numbers or GxEPD2's classes.
format: 1
library: epdsi
sources: ["epdsi 0.9.4, src/panels"]
panels:
  e2266ks0c1: [EPD_266_KS_0C]
  e2290ks0f1: [EPD_290_KS_0F]
  gdeh0154z90: [GDEM0154Z90]
  waveshare-3in52-b: [SE0352N14TNGA0]
  waveshare-3in7-g: [GDEM037F51]
unsupported:
  - names: [E2154QS0F1, EPD_154_QS_0F, E2417QS0A3, EPD_417_QS_0A]
    reason: Its settings must be read from its OTP and sent back, which a spec cannot say. The epdsi crate drives it.
