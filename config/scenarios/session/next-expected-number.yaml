name: NextExpectedMsgSeqNum recovers both sides with no ResendRequest
rule: >-
  FIX 4.4 session protocol. Each Logon says in tag 789 what its sender expects next.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A buys 100 at 10.00
  - A disconnects
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A connects
  - A sends Logon: {MsgSeqNum: 4, NextExpectedMsgSeqNum: 3}
  - A expects Logon: {MsgSeqNum: 4, NextExpectedMsgSeqNum: 3}
  - A expects Fill 100 at 10.00: {MsgSeqNum: 3, PossDupFlag: Y}
  - A expects SequenceReset: {MsgSeqNum: 4, NewSeqNo: 5}
  - A sends SequenceReset:
      {MsgSeqNum: 3, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 5}
  - A buys 100 at 9.99
