name: Your system takes a busted fill out of its position
rule: >-
  A bust names the fill that it undoes in ExecRefID, and the order's other fills stand.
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
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - B sells 200 at 10.00
  - B expects Fill 200 at 10.00
  - venue busts last trade of $order
  - B expects Busted
  - OMS expects Busted 200 at 10.00
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 300, Price: 10.00}
