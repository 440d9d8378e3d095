name: Your system keeps the old order when an amendment is refused
rule: >-
  A refused amendment changes nothing: the order keeps its terms and its ClOrdID.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 1000, Price: 10.00, ClOrdID: <capture live>, answer: Accepted}
  - fault OMS: {kind: reject_amendment}
  - venue tests OMS
  - tell OMS: {action: amend, order: bid, price: 9.99}
  - venue expects OrderCancelReplaceRequest from OMS: {Price: 9.99, answer: OrderCancelReject}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
