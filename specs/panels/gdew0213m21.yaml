# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213m21
extends: gdew0154m10
doc: Good Display's 2.13-inch black-white DES panel. Drivers update it partially only with waveforms of their own.
size: 104x212
diagonal: 2.13 in
markings: [WFT0213CZ16]
busy_times: { full: 3287 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_M21", "Adafruit_EPD 0c643e3, ThinkInk_213_Mono_M21.h"]
errata: ["GxEPD2 names the chip as a UC8151, and Adafruit as a UC8151D. This follows Adafruit, since on the other chip voltages would err low."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_M21
differences:
  vcom: { as_in: gdew0154m10 }
  power_setting: GxEPD2's 03 00 2B 2B is left over in the same way.
  booster: So is its 17 17 1F.
