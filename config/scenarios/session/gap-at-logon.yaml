name: A Logon with a high number is accepted, and the gap is asked for
rule: FIX session protocol. A gap fill closes the gap.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, logon: N, fix_version: FIX.4.4}
steps:
  - A numbers from 5
  - A logs on
  - A expects ResendRequest: {BeginSeqNo: 1, EndSeqNo: 0}
  - A sends SequenceReset:
      MsgSeqNum: 1
      PossDupFlag: Y
      OrigSendingTime: <now-1>
      GapFillFlag: Y
      NewSeqNo: 6
  - A buys 100 at 10.00
