name: Minimum interaction size skips smaller contra orders
rule: TMX's dark liquidity guide. Each contra order must be at least that size.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 200 at 10.01: {Undisplayed: Y}
  - A buys 200 at 10.01: {Undisplayed: Y}
  - B buys 2000 at 10.01: {Undisplayed: Y, MinInteractionSize: 600}
  - C sells 3000 at 10.01: {Undisplayed: Y, MinInteractionSize: 600}
  - C expects Fill 2000 at 10.01: {LeavesQty: 1000}
  - B expects Fill 2000 at 10.01
  - A expects nothing
