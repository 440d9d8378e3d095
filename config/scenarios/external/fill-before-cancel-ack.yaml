name: Your system keeps a partial fill that comes before its cancel is acknowledged
rule: >-
  A fill that comes while a cancel is on its way has the order's own ClOrdID, and stands.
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
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - venue tests OMS
  - tell OMS: {action: cancel, order: bid}
  - venue holds OrderCancelRequest from OMS
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $id, answer: Cancelled}
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 400, Price: 10.00}
