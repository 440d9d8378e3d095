name: Your system keeps a fill that beats its cancel
rule: >-
  An order can trade until the venue acknowledges its cancel. A cancel that is too late is
  refused.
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
  - B sells 900 at 10.00
  - B expects Fill 900 at 10.00
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $id, answer: OrderCancelReject}
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 1000, Price: 10.00}
