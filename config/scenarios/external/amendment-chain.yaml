name: Your system names an order by its last accepted ClOrdID
rule: >-
  Once an amendment is accepted, OrigClOrdID must be that amendment's ClOrdID.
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
  - tell OMS: {action: amend, order: bid, price: 9.99}
  - venue expects OrderCancelReplaceRequest from OMS:
      {OrigClOrdID: $id, Price: 9.99, ClOrdID: <capture live>, answer: Amended}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
