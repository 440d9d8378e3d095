name: A dark order's limit is fixed on entry
rule: TMX's dark liquidity guide. The limit is the far side of the NBBO plus the tick limit.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B buys 100 at 10.00
  - B sells 100 at 10.01: {Undisplayed: Y}
  - B sells 500 at 10.03
  - B sells 1000 at 10.54
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 1000, OrdType: Market, Undisplayed: Y}
  - A expects Accepted
  - A expects Fill 100 at 10.01
  - A expects Fill 500 at 10.03
  - A expects Restated: {Price: 10.53, LeavesQty: 400}
  - B expects Fill 100 at 10.01
  - B expects Fill 500 at 10.03
