# yaml-language-server: $schema=../schema.json
format: 1
panel: lcmen2r13efc1
doc: The 2.13 inch black-white glass of Heltec's Wireless Paper V1.1 and first Vision Master E213.
controller: jd79656
size: 122x250
diagonal: 2.13 in
reset: { low: 10 ms } # As Meshtastic holds it.
sources: ["Meshtastic's firmware 7754068, LCMEN2R13EFC1.cpp"]
errata:
  - >-
    Meshtastic's driver works on this glass, and the spec follows it but for a refresh command with high voltage off.
    With no datasheet to say that it can be left out, the spec does not count as proven.
differences:
  refresh: Meshtastic and Heltec also send it after the reset, taking it for a software reset. With high voltage off it drives nothing.
