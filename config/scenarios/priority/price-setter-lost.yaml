name: A price setter that loses its time loses its rank
rule: >-
  Rule C.2.01(1), 2022 notice, and our assumption that the rank lasts until the order loses time
  priority.
tags: [priority, notice-2022]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - A buys 100 at 10.00: {ClOrdID: setter}
  - B buys 100 at 10.00
  - A sends OrderCancelReplaceRequest: {OrigClOrdID: setter, Side: Buy, OrderQty: 200, Price: 10.00}
  - A expects Amended: {OrderQty: 200}
  - C sells 100 at 10.00
  - C expects Fill 100 at 10.00: {ContraBroker: 003}
  - B expects Fill 100 at 10.00
