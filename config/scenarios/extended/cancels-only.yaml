name: From 16:10 to 16:15 only cancels are taken
rule: TMX's guide. This is the post-market cancel session.
tags: [extended]
start: 15:59
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 9.90: {ClOrdID: order}
  - clock: 16:10
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {RejectNumber: 202}
  - A sends OrderCancelRequest: {OrigClOrdID: order}
  - A expects Cancelled
