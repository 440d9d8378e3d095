name: A smaller order keeps its place, and a larger one loses it
rule: >-
  TMX's guide. Time priority survives a smaller displayed size, but not a larger one or a new
  price.
tags: [priority]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
steps:
  - A buys 500 at 10.00: {ClOrdID: a1}
  - B buys 500 at 10.00
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a2
      OrigClOrdID: a1
      Side: Buy
      OrderQty: 300
      Price: 10.00
  - A expects Amended: {LeavesQty: 300}
  - C sells 100 at 10.00
  - C expects Fill 100 at 10.00: {ContraBroker: 002}
  - A expects Fill 100 at 10.00: {ClOrdID: a2}
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a3
      OrigClOrdID: a2
      Side: Buy
      OrderQty: 600
      Price: 10.00
  - A expects Amended: {LeavesQty: 500}
  - C sells 100 at 10.00
  - C expects Fill 100 at 10.00: {ContraBroker: 003}
  - B expects Fill 100 at 10.00
