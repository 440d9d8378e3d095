name: A resend repeats reports and gap-fills the rest
rule: FIX session protocol. We gap-fill broadcasts as well as session messages.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, broadcasts: Y}
steps:
  - A expects TradingSessionStatus: {MsgSeqNum: 2}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Accepted: {MsgSeqNum: 3, ExecID: <capture id>, SendingTime: <capture sent>}
  - A buys 100 at 10.00
  - A sends ResendRequest: {BeginSeqNo: 1, EndSeqNo: 3}
  - A expects SequenceReset: {MsgSeqNum: 1, GapFillFlag: Y, NewSeqNo: 3}
  - A expects Accepted: {MsgSeqNum: 3, PossDupFlag: Y, ExecID: $id, OrigSendingTime: $sent}
