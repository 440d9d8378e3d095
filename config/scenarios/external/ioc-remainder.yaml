name: Your system closes an IOC order whose remainder is cancelled
rule: >-
  What an immediate-or-cancel order cannot trade at once is cancelled, with no request.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - B sells 300 at 10.00
  - tell OMS:
      {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00, duration: ioc}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - B expects Fill 300 at 10.00
  - OMS expects Cancelled: {CumQty: 300}
  - tell OMS: {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
