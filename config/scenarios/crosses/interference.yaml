name: A regular cross first fills its broker's own order at that price
rule: TMX's guide. The part of the cross that the resting order displaces is killed.
tags: [crosses]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 9.98, ask: 10.04}
  - B buys 500 at 10.00
  - S buys 300 at 10.00
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.00}
  - A expects Accepted
  - A expects Accepted
  - S expects Fill 300 at 10.00
  - A expects Fill 300 at 10.00: {Side: Sell}
  - A expects Fill 700 at 10.00: {Side: Buy}
  - A expects Fill 700 at 10.00: {Side: Sell, OrdStatus: Filled}
  - A expects Cancelled: {Side: Buy, CumQty: 700}
  - book: {bids: [500 at 10.00]}
