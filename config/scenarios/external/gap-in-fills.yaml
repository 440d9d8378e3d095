name: Your system recovers a fill that was lost between two others
rule: >-
  A gap in the sequence numbers calls for a ResendRequest. A resent fill that is new counts,
  though it has PossDupFlag.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - fault OMS: {kind: drop, skip: 1, match: {MsgType: ExecutionReport}}
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - B sells 200 at 10.00
  - B expects Fill 200 at 10.00
  - B sells 400 at 10.00
  - B expects Fill 400 at 10.00
  - venue expects ResendRequest from OMS
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 700, Price: 10.00}
