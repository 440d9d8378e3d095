name: Your system closes a MOC order that the closing call fills in part
rule: >-
  What the closing call does not fill is cancelled, with no request.
tags: [external]
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, duration: close}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, answer: Accepted}
  - tell OMS:
      {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90, duration: gtc}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  - B sells 600 at 10.00: {TimeInForce: AtTheClose}
  - clock: 16:12
  - B expects Fill 600 at 10.00
  - OMS expects Cancelled: {CumQty: 600}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
