name: A bypass order takes displayed volume only
rule: TMX's guide. It stops before iceberg reserve and dark orders.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 1000 at 10.00: {MaxFloor: 100}
  - A buys 500 at 10.00: {Bypass: Y, TimeInForce: ImmediateOrCancel}
  - A expects Fill 100 at 10.00
  - A expects Cancelled: {CumQty: 100}
  - B expects Fill 100 at 10.00: {LeavesQty: 900}
