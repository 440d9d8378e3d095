name: Your system adds up partial fills
rule: >-
  Each fill's LastQty is new volume, and CumQty is the total so far.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - B sells 200 at 10.00
  - B expects Fill 200 at 10.00
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 500, Price: 10.00}
