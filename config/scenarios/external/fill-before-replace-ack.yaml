name: Your system keeps a fill that comes before its amendment is acknowledged
rule: >-
  An amended order keeps its fills, and its OrderQty includes them.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 1000, Price: 10.00, ClOrdID: <capture id>, answer: Accepted}
  - venue tests OMS
  - tell OMS: {action: amend, order: bid, quantity: 800}
  - venue holds OrderCancelReplaceRequest from OMS
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - venue expects OrderCancelReplaceRequest from OMS: {OrderQty: 800, answer: {LeavesQty: 500}}
  - B sells 500 at 10.00
  - B expects Fill 500 at 10.00
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 800, Price: 10.00}
