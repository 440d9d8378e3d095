name: A ResendRequest that is numbered too high is served, and the gap is asked for
rule: >-
  FIX session protocol. The resend goes first, so that neither side waits for the other.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00
  - A sends ResendRequest: {MsgSeqNum: 5, BeginSeqNo: 2, EndSeqNo: 2}
  - A expects Accepted: {MsgSeqNum: 2, PossDupFlag: Y}
  - A expects ResendRequest: {BeginSeqNo: 3, EndSeqNo: 0}
  - A sends SequenceReset:
      {MsgSeqNum: 3, PossDupFlag: Y, OrigSendingTime: <now-1>, GapFillFlag: Y, NewSeqNo: 6}
  - A buys 100 at 9.99
