name: Your system replaces a fill with its correction
rule: >-
  A correction names a fill in ExecRefID, and gives the quantity and price that take its place.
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
  - B sells 500 at 10.00
  - B expects Fill 500 at 10.00
  - venue corrects last trade of $order: {quantity: 400, price: 9.99}
  - B expects Corrected 400 at 9.99
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 400, Price: 9.99}
