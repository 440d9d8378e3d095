name: A bypass cross prints whole at any price
rule: TMX's guide.
tags: [crosses]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 9.90, Bypass: Y}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 9.90: {Side: Buy}
  - A expects Fill 1000 at 9.90: {Side: Sell}
