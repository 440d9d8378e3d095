name: A silent venue still trades, and resends once it speaks again
rule: Our silent fault. Nothing is written until the fault is cleared.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - fault A: {kind: silent}
  - A sends NewOrderSingle: {ClOrdID: order, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects nothing
  - book: {bids: [100 at 10.00]}
  - clear faults A
  - A sends ResendRequest: {BeginSeqNo: 2, EndSeqNo: 0}
  - A expects Accepted: {ClOrdID: order, PossDupFlag: Y}
