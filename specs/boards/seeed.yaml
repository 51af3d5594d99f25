format: 1
board: Seeed reTerminal E1001
aliases: [reTerminal E1001]
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
panel: gdey075t7
---
format: 1
board: Seeed reTerminal E1002
aliases: [reTerminal E1002]
sources: ["ESPHome 2026.10.0, the models of epaper_spi", "Seeed_GFX bbf0f3f, set-up 521"]
doc: ESPHome gives it this panel's set-up. Seeed_GFX gives it that of seeed-7in3-spectra-6.
panel: gdep073e01
---
format: 1
board: Seeed reTerminal E1003
aliases: [reTerminal E1003, Seeed XIAO 10.3]
sources: ["Seeed_GFX bbf0f3f, set-ups 511 and 522"]
unsupported: Its ED103TC2 glass is behind a timing controller, which speaks another protocol than the chips that inkgen drives.
---
format: 1
board: Seeed reTerminal E1004
aliases: [reTerminal E1004, Seeed XIAO 13.3]
sources: ["Seeed_GFX bbf0f3f, set-ups 510 and 523"]
unsupported: Its T133A01 glass has two chip selects, so its driver could not be recorded and compared.
---
format: 1
board: Seeed reTerminal E1005
aliases: [reTerminal E1005]
sources: ["Seeed_GFX bbf0f3f, set-ups 524 and 525"]
unsupported: Its 800x480 glass is not named. Seeed_GFX drives it as it does the Seeed XIAO 3.97, whose panels may suit it.
---
format: 1
board: Seeed XIAO 1.54
sources: ["Seeed_GFX bbf0f3f, set-ups 505 and 517"]
candidates:
  - { name: Seeed XIAO 1.54 mono, panel: gdey0154d67, tell_by: It is black and white. }
  - { name: Seeed XIAO 1.54 BWRY, panel: gdem0154f51h, tell_by: It has red and yellow. }
---
format: 1
board: Seeed XIAO 2.13
sources: ["Seeed_GFX bbf0f3f, set-ups 508 and 513"]
candidates:
  - { name: Seeed XIAO 2.13 mono, panel: gdey0213b74, tell_by: It is black and white. }
  - { name: Seeed XIAO 2.13 BWRY, panel: seeed-2in13-bwry, tell_by: It has red and yellow. }
---
format: 1
board: Seeed XIAO 2.9
sources: ["Seeed_GFX bbf0f3f, set-ups 504 and 512"]
candidates:
  - { name: Seeed XIAO 2.9 mono, panel: gdey029t94, tell_by: It is black and white. }
  - { name: Seeed XIAO 2.9 BWRY, panel: seeed-2in9-bwry, tell_by: It has red and yellow. }
---
format: 1
board: Seeed XIAO 3.97
sources: ["Seeed_GFX bbf0f3f, set-ups 515 and 516"]
candidates:
  - { name: Seeed XIAO 3.97 mono, panel: gdem0397t81, tell_by: It is black and white. }
  - { name: Seeed XIAO 3.97 BWRY, panel: gdem0397f81, tell_by: It has red and yellow. }
---
format: 1
board: Seeed XIAO 4.0 Spectra 6
sources: ["Seeed_GFX bbf0f3f, set-up 514"]
panel: seeed-4in0-spectra-6
---
format: 1
board: Seeed XIAO 4.2
sources: ["Seeed_GFX bbf0f3f, set-up 507"]
panel: gdey042t81
---
format: 1
board: Seeed XIAO 4.26
sources: ["Seeed_GFX bbf0f3f, set-up 506"]
panel: gdeq0426t82
---
format: 1
board: Seeed XIAO 5.83
sources: ["Seeed_GFX bbf0f3f, set-up 503"]
panel: gdeq0583t31
caution: Seeed_GFX uploads a waveform and voltages of its own, where this spec uses those in OTP.
---
format: 1
board: Seeed XIAO 7.3 Spectra 6
sources: ["Seeed_GFX bbf0f3f, set-up 509"]
panel: seeed-7in3-spectra-6
---
format: 1
board: Seeed XIAO 7.5
sources: ["Seeed_GFX bbf0f3f, set-up 502"]
panel: gdey075t7
caution: Seeed_GFX uploads a waveform and voltages of its own, where this spec uses those in OTP.
