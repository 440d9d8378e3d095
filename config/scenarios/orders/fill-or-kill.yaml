name: A FOK order fills whole or not at all
rule: TMX's guide. A fill-or-kill order that cannot be completed leaves the book as it was.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - B sells 200 at 10.00
  - A buys 300 at 10.00: {TimeInForce: FillOrKill}
  - A expects Cancelled: {CumQty: 0}
  - A buys 200 at 10.00: {TimeInForce: FillOrKill}
  - A expects Fill 200 at 10.00
  - B expects Fill 200 at 10.00
