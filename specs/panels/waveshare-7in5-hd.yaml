# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-7in5-hd
doc: Waveshare's 7.5 inch HD black-white panel.
aliases: [Waveshare 7.5 HD]
controller: ssd1677
size: 880x528
diagonal: 7.5 in
refresh_timeout: 30 s
sources: ["Waveshare e-Paper, EPD_7in5_HD.c", "GxEPD2 1.6.9, GxEPD2_750c_Z90"]
errata:
  - Waveshare's driver names no controller. Its commands are the SSD1677's.
  - >-
    That driver scans 688 gates backwards and fills RAM from the bottom, which the datasheet does not allow. It does the
    same on the three-colour GDEH075Z90, where GxEPD2 scans 528 forwards, and so does this spec.
settings: { soft_start: { strength: level1 } }
sequences:
  ignore_red: []
  write_picture: [run: window, write_bw: { white: 1, black: 0 }, write_red: { white: 1, black: 1 }]
differences:
  deep_sleep: { as_in: waveshare-10in2-b }
  driver_output: 0F 02 00 scans the panel's gates forwards. For Waveshare's AF 02 01, see the errata.
  data_entry: 03 counts rows upwards. Waveshare's 01 counts down, to suit its backward scan.
  y_window: 00 00 to 0F 02 is the glass. Waveshare's FF 03 is outside RAM.
  border: Waveshare's 05 sets a bit that the datasheet fixes at 0. It picks the same table as our 01.
  activate: { as_in: waveshare-10in2-b }
  fill_red: { as_in: ed037tc1 }
  fill_bw: { as_in: ed037tc1 }
