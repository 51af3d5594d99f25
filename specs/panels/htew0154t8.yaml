# yaml-language-server: $schema=../schema.json
format: 1
panel: htew0154t8
doc: >-
  Heltec's 1.54-inch black-white panel. Its `partial` mode is the sheet's refresh of a window with the normal
  waveform, so the window flashes and takes as long as a full refresh.
controller: uc8151
diagonal: 1.54 in
size: 152x152
modes: [full, partial]
busy_times: { partial: 6000 ms } # It has the waveform of a full refresh.
sources: ["Heltec HTEW0154T8 specification, revision 2.0"]
pixel_pitch: 0.181 mm
temperature: 0 °C..50 °C
supply: 2.3 V..3.6 V
write_clock: 10 MHz
read_clock: 6666 kHz
refresh_time: 6 s
update_interval: 180 s
refresh_timeout: 25 s
errata:
  - The sheet does not name its chip. Its voltages and its check code for 0xA0 are those of the UC8151c, also sold as IL0373, and not the UC8151d's.
  - The sheet omits 0x13, the new picture's plane, without which nothing shows.
  - The sheet says that the serial interface only writes, yet lists read commands and their timing.
  - The sheet gives the clocks as cycles, of 100 ns to write and 150 ns to read.
  - The sheet's flow charts are titled for three-colour mode, though the panel is black and white.
  - A module that Heltec sells as V2, with a cable marked FPC-7525, is a DEPG0154BNS800 on a Solomon chip, says heltec-eink-modules. This spec does not drive it.
settings:
  # GxEPD2 sends this undocumented byte to the GDEW0154T8, which has the same chip and size.
  panel_setting: { vendor: 0x0D }
  booster: { a_strength: 3, b_strength: 3, c_strength: 3 }
superseded: { write_planes: write_from_white }
sequences:
  # The old plane picks each pixel's table, so it starts white, as in GxEPD2. It gets the picture afterwards.
  # Spelled out, as an heir may name a controller of its own that lacks `full_from_white`.
  full: [run: prepare, run: write_from_white, run: drive, run: write_planes]
  write_from_white:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]
differences:
  panel_setting: 1F takes the factory waveform from OTP. GxEPD2's BF, for the GDEW0154T8, selects tables of its own.
  power_setting: GxEPD2's 03 00 2B 2B 03 goes with its own tables. Waveshare sends none with the factory waveform.
  frame_rate: The same holds for GxEPD2's 3A.
  vcom: The same holds for GxEPD2's 08.
  data_interval: D7 floats the border before power-off, as the sheet's reference program notes. GxEPD2 leaves it.
  lut_vcom: It is one of those tables (02AD6577).
  lut_white_to_white: So is this (86511CEC).
  lut_black_to_white: So is this (86511CEC).
  lut_white_to_black: So is this (86511CEC).
  lut_black_to_black: So is this (86511CEC).
