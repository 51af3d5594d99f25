# yaml-language-server: $schema=../schema.json
format: 1
panel: hink-e075a41
doc: >-
  Holitech's 7.5-inch black-white panel. Its `partial` mode is the sheet's refresh of a window with the normal
  waveform, so the window flashes and takes as long as a full refresh.
controller: uc8179
diagonal: 7.5 in
size: 800x480
modes: [full, partial]
busy_times: { full: 4109 ms, partial: 4109 ms } # As GxEPD2 records for the GDEW075T7.
inks:
  source: "Holitech HINK-E075A41 specification, version A0, section 9.1: L* 17 and 67, taken as neutral"
  black: [42, 42, 42]
  white: [163, 163, 163]
sources: ["Holitech HINK-E075A41 specification, version A0", "UltraChip UC8179c datasheet, revision C0.6"]
pixel_pitch: 0.204 mm
temperature: 0 °C..40 °C
supply: 2.3 V..3.6 V
write_clock: 10 MHz
read_clock: 6666 kHz
refresh_timeout: 20 s
errata:
  - The sheet gives no set-up sequence, refresh time or SPI clock limit. The set-up is that of GxEPD2 for the GDEW075T7, which has the same chip and size.
  - The clock limits are the chip's cycles, of 100 ns to write and 150 ns to read.
  - The chip powers on as 800x600, so the resolution must be set.
  - The sheet says that VCOM is either burnt into OTP or given on a label. If your panel has such a label, OTP may not hold it, and this spec does not send it.
  - The sheet does not say whether OTP holds fast, differential or gray waveforms, so none is offered.
superseded: { write_planes: write_picture }
sequences:
  # The old plane starts white, as in GxEPD2. Spelled out, as an heir may have emptied `write_from_white`.
  write_picture:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]
differences:
  vcom: GxEPD2's 26 for the GDEW075T7 belongs to its own partial waveform. We use only the one in OTP.
  data_interval: A9 floats the border in a partial refresh, as Waveshare does. GxEPD2's 39 drives it with a table of its own.
