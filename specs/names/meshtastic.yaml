format: 1
library: Meshtastic
sources: ["Meshtastic's firmware, src/graphics/niche/Drivers/EInk"]
panels:
  depg0213bn: [DEPG0213BNS800]
