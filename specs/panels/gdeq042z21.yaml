# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq042z21
doc: Good Display's 4.2-inch black-white-red panel.
aliases: [Waveshare 4.2 (B) V2 early]
controller: uc8276
boards: [Waveshare 4.2 (B) V2]
size: 400x300
diagonal: 4.2 in
tell_by: Waveshare's EPD_4in2b_V2_old.c is for this glass. Later V2 modules have a Solomon chip.
colors: black-white-red
busy_times: { full: 15172 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420c_Z21"]
reset: { before: 200 ms, after: 220 ms } # As Waveshare's driver waits.
sequences:
  sleep: { before: [run: border] }
  # GxEPD2 and Waveshare power on first.
  full: [run: border, power_on, wait, run: write_planes, refresh, wait, { if: not keep_power, then: [run: power_off] }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420c_Z21
