name: An IOC order takes what is there and no more
rule: TMX's guide. The unfilled part of an immediate-or-cancel order is cancelled.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - B sells 100 at 10.00
  - A buys 300 at 10.00: {TimeInForce: ImmediateOrCancel}
  - A expects Fill 100 at 10.00
  - A expects Cancelled: {CumQty: 100, LeavesQty: 0, Text: <any>}
  - B expects Fill 100 at 10.00
  - book: {bids: []}
