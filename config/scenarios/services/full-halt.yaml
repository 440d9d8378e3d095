name: A full halt takes cancels only
rule: TMX's guide.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - halt: {full: Y}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {RejectNumber: 203}
  - A sends OrderCancelRequest: {OrigClOrdID: order}
  - A expects Cancelled
