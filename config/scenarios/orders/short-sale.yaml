name: A short sale trades as a sell and keeps its marker
rule: TMX's guide. A switch between sell and sell short keeps time priority.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
steps:
  - A sells 100 at 10.00: {ClOrdID: a1}
  - B sells 100 at 10.00
  - A sends OrderCancelReplaceRequest:
      OrigClOrdID: a1
      Side: SellShort
      OrderQty: 100
      Price: 10.00
  - A expects Amended: {Side: SellShort}
  - C buys 100 at 10.00
  - C expects Fill 100 at 10.00: {ContraBroker: 002}
  - A expects Fill 100 at 10.00: {Side: SellShort}
