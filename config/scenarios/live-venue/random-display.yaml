name: An iceberg with a random display
rule: TMX's guide. Each display is drawn in board lots from MaxFloor plus or minus the range.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A sells 5000 at 10.02: {MaxFloor: 500, DisplayRange: 200}
  - B buys 300 at 10.02: {Bypass: Y}
  - B expects Fill 300 at 10.02: {OrdStatus: Filled}
  - A expects Fill 300 at 10.02: {LeavesQty: 4700}
  - A sends NewOrderSingle: {Side: Sell, OrderQty: 5000, Price: 10.02, MaxFloor: 500, DisplayRange: 150}
  - A expects Rejected: {6779: 106}
