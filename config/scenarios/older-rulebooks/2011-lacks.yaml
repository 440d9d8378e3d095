name: Rulebook 2011 rejects later order types by name
rule: Long Life, Closing Offset and conditional orders all came after the 2011 notice.
tags: [older-rulebooks, notice-2011]
rulebook: 2011
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, LongLife: Y}
  - A expects Rejected: {RejectNumber: 111, Text: <contains 2011>}
  - A sends NewOrderSingle:
      Side: Buy
      OrderQty: 100
      Price: 10.00
      OrdType: LimitOnClose
      ClosingOffset: Y
  - A expects Rejected: {RejectNumber: 111, Text: <contains 2011>}
  - A sends NewOrderSingle:
      Side: Buy
      OrderQty: 10000
      Price: 10.00
      ConditionalOrder: Conditional
  - A expects Rejected: {RejectNumber: 111, Text: <contains 2011>}
