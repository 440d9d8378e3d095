name: A post-only order is rejected if it would trade
rule: TMX's guide. Post only is ExecInst 9 on a buy and 0 on a sell; we take 6 too.
tags: [orders, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - B buys 100 at 10.00
  - B sells 400 at 10.02: {Undisplayed: Y}
  - B sells 100 at 10.02
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.02, ExecInst: 9}
  - A expects Rejected: {RejectNumber: 204}
  - A buys 100 at 10.01: {ExecInst: 9}
  - C sends NewOrderSingle: {Side: Sell, OrderQty: 100, Price: 10.01, ExecInst: 0}
  - C expects Rejected: {RejectNumber: 204}
  - C sells 100 at 10.03: {ExecInst: 6}
  - book: {bids: [100 at 10.01, 100 at 10.00], asks: [100 at 10.02, 100 at 10.03]}
