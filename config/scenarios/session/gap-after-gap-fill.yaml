name: A gap that follows a gap fill is asked for
rule: >-
  FIX session protocol. A ResendRequest is answered once its gap is closed.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, logon: N}
steps:
  - A numbers from 5
  - A logs on
  - A expects ResendRequest: {BeginSeqNo: 1}
  - A sends SequenceReset:
      {MsgSeqNum: 1, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 6}
  - A sends NewOrderSingle: {MsgSeqNum: 7, ClOrdID: early, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects ResendRequest: {BeginSeqNo: 6}
  - A sends SequenceReset:
      {MsgSeqNum: 6, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 7}
  - A expects Accepted: {ClOrdID: early}
