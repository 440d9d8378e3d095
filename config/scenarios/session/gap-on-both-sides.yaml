name: After a gap on both sides, the next order is simply taken
rule: >-
  FIX session protocol. The Logon and the ResendRequest that came early count when the gap closes.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
steps:
  - A buys 100 at 10.00
  - A disconnects
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A numbers from 5
  - A logs on
  - A expects ResendRequest: {BeginSeqNo: 3}
  - A sends ResendRequest: {BeginSeqNo: 3, EndSeqNo: 0}
  - A expects Fill 100 at 10.00: {PossDupFlag: Y}
  - A expects SequenceReset: {MsgSeqNum: 4, NewSeqNo: 6}
  - A sends SequenceReset:
      {MsgSeqNum: 3, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 5}
  - A buys 100 at 9.99: {MsgSeqNum: 7}
