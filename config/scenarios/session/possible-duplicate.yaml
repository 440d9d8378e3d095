name: A duplicate of a message already seen is ignored
rule: FIX session protocol. PossDupFlag with an old number makes no second order.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - A sends NewOrderSingle:
      MsgSeqNum: 2
      PossDupFlag: Y
      OrigSendingTime: <now-1>
      ClOrdID: order
      Side: Buy
      OrderQty: 100
      Price: 10.00
  - A expects nothing
  - book: {bids: [100 at 10.00]}
