name: A dark order can ask to be cancelled when less than its minimum is left
rule: TMX's dark liquidity guide. Otherwise the minimum would lapse.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 1000 at 10.01: {Undisplayed: Y, MinInteractionSize: 700, CancelBelowMinimum: Y}
  - B sells 100 at 10.01: {Undisplayed: Y}
  - B sells 800 at 10.01: {Undisplayed: Y}
  - B expects Fill 800 at 10.01
  - A expects Fill 800 at 10.01
  - A expects Cancelled: {CumQty: 800}
  - B expects nothing
