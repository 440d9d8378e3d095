name: A cancel that was garbled just before a Logout is asked for at the next logon
rule: >-
  FIX session protocol. No message that arrives beyond a gap moves the expected number.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - A sends OrderCancelRequest: {ClOrdID: cancel, OrigClOrdID: order, CheckSum: 999}
  - A logs out
  - A logs on
  - A expects ResendRequest: {BeginSeqNo: 3, EndSeqNo: 0}
  - A sends OrderCancelRequest:
      MsgSeqNum: 3
      PossDupFlag: Y
      OrigSendingTime: <now-1>
      ClOrdID: cancel
      OrigClOrdID: order
  - A expects Cancelled: {ClOrdID: cancel}
  - A sends SequenceReset:
      {MsgSeqNum: 4, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 6}
  - book: {bids: []}
