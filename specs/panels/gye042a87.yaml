# yaml-language-server: $schema=../schema.json
format: 1
panel: gye042a87
doc: A 4.2 inch black-white panel whose cable is marked HINK-E042A07. Its fast waveform is not for use in the cold.
aliases: [WeAct 4.2, HINK-E042A87]
controller: ssd1683
markings: [HINK-E042-A07-FPC-A1]
size: 400x300
diagonal: 4.2 in
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { fast: 1140 ms, partial: 358 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420_GYE042A87", "Meshtastic firmware, HINK_E042A87.h"]
errata:
  - WeAct's examples drive its module as a GDEY042T81, whose fast waveform is filed under 110 °C. Meshtastic found this glass on it in February 2025.
sequences:
  pick_fast: [write_temperature: 100 °C]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420_GYE042A87
evidence: { full: documents }
differences:
  update_control: { as_in: gdeh0154d67 }
  write_temperature: { as_in: gdey0154d67 }
