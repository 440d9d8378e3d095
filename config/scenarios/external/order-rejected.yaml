name: Your system forgets an order that was rejected
rule: >-
  A rejected order never reached the book.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - fault OMS: {kind: reject_order, text: Credit limit reached}
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Rejected}
  - tell OMS: {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
