# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew026m01
extends: gdew0154m10
doc: Good Display's 2.6-inch black-white DES panel. Drivers update it partially only with waveforms of their own.
size: 152x296
diagonal: 2.6 in
markings: [WFT0260CZB2]
busy_times: { full: 3309 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_260_M01"]
errata:
  - >-
    GxEPD2 names the chip as a UC8151, but records the 40 ms that the UC8151D takes to power off, where the other takes
    20 ms. This takes the UC8151D's table, with which voltages would err low, and sends none of its added commands.
sequences: { auto: [], read_glass_broken: [] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_260_M01
differences:
  vcom: { as_in: gdew0154m10 }
  power_setting: { as_in: gdew0213m21 }
  booster: So is its 17 17 1F.
