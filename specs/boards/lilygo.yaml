format: 1
board: LilyGo T5 2.13
aliases: [TTGO T5 2.13, LilyGo TTGO T5 2.13]
sources: ["GxEPD2 1.6.9, README.md", "ESPHome 2026.10.0, the models of waveshare_epaper"]
panel: depg0213bn
caution: >-
  That is the glass of V2.3.1. Other batches have gde0213b1, gdeh0213b72, gdeh0213b73 or gdem0213b74, so check the
  cable.
