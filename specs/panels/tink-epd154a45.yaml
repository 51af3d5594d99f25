# yaml-language-server: $schema=../schema.json
format: 1
panel: tink-epd154a45
doc: A 1.54 inch black-white panel. Its sheet lists display mode 2, which `partial` uses.
controller: ssd1681
diagonal: 1.54 in
size: 200x200
modes: [full, partial]
pixel_pitch: 0.135 mm
temperature: 0 °C..50 °C
supply: 2.2 V..3.7 V
write_clock: 20 MHz
read_clock: 2.5 MHz
reset: { low: 10 ms } # As in the sheet's program.
refresh_timeout: 15 s
busy_times: { full: 2510 ms, partial: 458 ms } # As GxEPD2 records for the GDEH0154D67.
sources: [TINK-EPD154A45 specification]
errata:
  - The sheet names no controller. Its command table is the SSD1681's.
  - The sheet does not say whether OTP holds a waveform for display mode 2. Command 0x2D tells.
  - The sheet gives no refresh time and no least interval.
  - The program in section 15.2 is for a 152x152 three-colour panel on an older chip, so its numbers do not apply. Its reset pulse and its order are followed.
  - That program writes rows from the bottom up, and no other source shows this glass. If the picture is flipped top to bottom, extend this panel with the `mirror` key set to `y`.
sequences:
  before_second_ram: [run: window_start] # The program sets the counters again.
differences:
  update_control: { as_in: hink-e0154a45 }
