# yaml-language-server: $schema=../schema.json
format: 1
panel: hink-e0154a45
doc: Holitech's 1.54 inch black-white panel. Its sheet lists display mode 2, which `partial` uses.
controller: ssd1681
diagonal: 1.54 in
size: 200x200
modes: [full, partial]
pixel_pitch: 0.135 mm
temperature: 0 °C..50 °C
supply: 2.4 V..3.7 V
write_clock: 20 MHz
read_clock: 2.5 MHz
refresh_timeout: 15 s
busy_times: { full: 2510 ms, partial: 458 ms } # As GxEPD2 records for the GDEH0154D67.
inks:
  source: "HINK-E0154A45 specification, version A5, section 16.1: L* 18 and 67, taken as neutral"
  black: [44, 44, 44]
  white: [163, 163, 163]
sources: ["HINK-E0154A45 specification, version A5"]
errata:
  - The sheet does not say whether OTP holds a waveform for display mode 2. Command 0x2D tells.
  - The sheet gives no refresh time and no least interval. It suggests an update once a day.
  - The ratings allow 50 °C, but note 16-2 promises picture quality above 30 °C only with a special waveform.
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC for the GDEH0154D67 stays on, as ours does when asked to keep power.
