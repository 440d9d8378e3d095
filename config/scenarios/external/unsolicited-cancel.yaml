name: Your system accepts a cancel that it did not ask for
rule: >-
  Trading services may cancel any order. The report has the order's own ClOrdID.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 1000, Price: 10.00, OrderID: <capture order>, answer: Accepted}
  - tell OMS: {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  - venue cancels $order
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
