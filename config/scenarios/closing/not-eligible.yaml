name: Only MOC securities take MOC orders
rule: Rule C.2.55(1), 2011 notice.
tags: [closing, notice-2011]
symbols:
  ABC: {prior_close: 10.00, moc: N}
brokers:
  A: 2
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, OrdType: MarketOnClose}
  - A expects Rejected: {RejectNumber: 301}
