name: An iceberg's reserve takes part in the opening
rule: TMX's guide. Reserve counts towards the price, so the book is not left crossed.
tags: [opening, pitfall]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A buys 1000 at 10.00: {MaxFloor: 100}
  - B sells 600 at 10.00
  - clock: 9:30
  - A expects Fill 100 at 10.00
  - A expects Fill 500 at 10.00: {CumQty: 600}
  - B expects Fill 100 at 10.00
  - B expects Fill 500 at 10.00: {OrdStatus: Filled}
  - book: {bids: [100 at 10.00], asks: []}
