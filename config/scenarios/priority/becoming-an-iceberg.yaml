name: An order that is amended into an iceberg loses its time
rule: TMX's guide.
tags: [priority]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 500 at 10.00: {ClOrdID: first}
  - A buys 100 at 10.00: {ClOrdID: second}
  - A sends OrderCancelReplaceRequest:
      {OrigClOrdID: first, Side: Buy, OrderQty: 500, Price: 10.00, MaxFloor: 100}
  - A expects Amended
  - B sells 100 at 10.00
  - A expects Fill 100 at 10.00: {ClOrdID: second}
  - B expects Fill 100 at 10.00
