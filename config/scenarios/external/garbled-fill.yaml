name: Your system recovers a fill that arrived damaged
rule: >-
  A message with a wrong checksum is ignored, and the gap that it leaves is filled by a resend.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - tell OMS: {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00}
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, Price: 10.00, answer: Accepted}
  - fault OMS: {kind: garble, match: {MsgType: ExecutionReport}}
  - B sells 200 at 10.00
  - B expects Fill 200 at 10.00
  - B sells 400 at 10.00
  - B expects Fill 400 at 10.00
  # It shows what it believes was filled by selling that back.
  - venue tests OMS
  - tell OMS: {action: unwind, order: back, of: bid}
  - venue expects NewOrderSingle from OMS: {Side: Sell, OrderQty: 600, Price: 10.00}
