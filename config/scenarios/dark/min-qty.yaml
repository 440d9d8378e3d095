name: MinQty holds until the remainder is below it
rule: TMX's dark liquidity guide. One matching event must fill at least MinQty.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 1000 at 10.01: {Undisplayed: Y, MinQty: 700}
  - B sells 100 at 10.01: {Undisplayed: Y}
  - A expects nothing
  - C sells 800 at 10.01: {Undisplayed: Y}
  - A expects Fill 800 at 10.01
  - A expects Fill 100 at 10.01: {LeavesQty: 100}
  - C expects Fill 800 at 10.01
  - B expects Fill 100 at 10.01
