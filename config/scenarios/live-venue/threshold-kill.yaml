name: A marketplace threshold kills what would trade too far from the last sale
rule: TMX's guide. From a last sale of 2.00 an order may trade up to 30% away, at 2.60.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 2.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 100 at 2.55
  - B sells 100 at 2.65
  - A buys 200 at 2.65
  - A expects Fill 100 at 2.55
  - A expects Cancelled: {CumQty: 100, LeavesQty: 0}
  - B expects Fill 100 at 2.55
  - book: {bids: [], asks: [100 at 2.65]}
