name: What a limit-on-open order does not fill is cancelled
rule: TMX's guide. A LOO order takes part in the opening call only.
tags: [opening]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A buys 300 at 10.00: {TimeInForce: AtTheOpening}
  - B sells 100 at 10.00
  - clock: 9:30
  - A expects Fill 100 at 10.00
  - A expects Cancelled: {CumQty: 100}
  - B expects Fill 100 at 10.00
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, TimeInForce: AtTheOpening}
  - A expects Rejected: {RejectNumber: 202}
