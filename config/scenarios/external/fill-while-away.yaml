name: Your system recovers a fill that it missed before a disconnect
rule: >-
  Sequence numbers carry on across connections, so that what was missed can be resent.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - venue tests OMS
  - fault OMS: {kind: silent}
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - fault OMS: {kind: disconnect}
  - venue expects Logon from OMS
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 400, Price: 10.00}
