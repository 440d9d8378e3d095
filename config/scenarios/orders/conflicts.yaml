name: Instructions that make no sense together are rejected
rule: Our dialect. A known instruction is never ignored; the rejection names both parts.
tags: [orders]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, OrdType: MarketOnClose, Undisplayed: Y}
  - A expects Rejected: {RejectNumber: 109, Text: <contains dark>}
  - A sends NewOrderSingle: {Side: SellShort, OrderQty: 100, Price: 10.00, ShortMarkingExempt: 0}
  - A expects Rejected: {RejectNumber: 109, Text: <contains short>}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 50, Price: 10.00, TimeInForce: FillOrKill}
  - A expects Rejected: {Text: <contains FOK>}
