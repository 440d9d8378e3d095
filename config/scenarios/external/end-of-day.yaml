name: Your system drops day orders at the end of the day, and keeps GTC orders
rule: >-
  Day orders are cancelled at 17:00. A good-till-cancelled order is still open the next day.
tags: [external]
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - tell OMS:
      {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90, duration: gtc}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  - clock: closed
  - OMS expects Cancelled: {OrderQty: 1000}
  - clock: pre_open
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
