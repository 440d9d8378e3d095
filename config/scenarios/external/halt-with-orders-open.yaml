name: Your system keeps its open orders through a halt
rule: >-
  A halt cancels nothing. Orders stay in the book, and trade again when it ends.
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
  - halt
  - venue expects nothing from OMS
  - resume
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
