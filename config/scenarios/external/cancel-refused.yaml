name: Your system knows that an order is still open when its cancel is refused
rule: >-
  An OrderCancelReject refuses the request and not the order, whose state is in OrdStatus.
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
  - fault OMS: {kind: reject_cancel}
  - venue tests OMS
  - tell OMS: {action: cancel, order: bid}
  - venue expects OrderCancelRequest from OMS: {answer: OrderCancelReject}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
