name: An order after a gap waits for the missing one
rule: FIX session protocol. The venue asks for a resend and then acts in sequence.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A sends NewOrderSingle: {MsgSeqNum: 3, ClOrdID: second, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects ResendRequest: {BeginSeqNo: 2, EndSeqNo: 0}
  - book: {bids: []}
  - A sends NewOrderSingle:
      MsgSeqNum: 2
      PossDupFlag: Y
      OrigSendingTime: <now-1>
      ClOrdID: first
      Side: Buy
      OrderQty: 100
      Price: 10.00
  - A expects Accepted: {ClOrdID: first}
  - A expects Accepted: {ClOrdID: second}
