name: Closing Offset orders no longer exist
rule: 2021 notice. Pegged LOC orders replaced them.
tags: [closing, notice-2021-moc]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
steps:
  - A sends NewOrderSingle:
      Side: Buy
      OrderQty: 100
      Price: 10.00
      OrdType: LimitOnClose
      ClosingOffset: Y
  - A expects Rejected: {RejectNumber: 111}
