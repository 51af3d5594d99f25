# yaml-language-server: $schema=../schema.json
format: 1
panel: weact-29-bwr
doc: WeAct's 2.9 inch black-white-red module. Its examples drive it as a GDEM029C90.
aliases: [WeAct 2.9 BWR]
extends: gdem029c90
colors: black-white-red
busy_times: { full: 26131 ms } # As GxEPD2 records for the GDEM029C90.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_C90c
evidence: { full: same-glass }
