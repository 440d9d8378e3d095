name: A fill while the client is away arrives by resend
rule: >-
  FIX session protocol. A resent message has PossDupFlag and OrigSendingTime, and a Logon is gap-
  filled.
tags: [session, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - A disconnects
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A connects
  - A sends Logon
  - A expects Logon: {MsgSeqNum: 4}
  - A sends ResendRequest: {BeginSeqNo: 3, EndSeqNo: 0}
  - A expects Fill 100 at 10.00:
      MsgSeqNum: 3
      PossDupFlag: Y
      OrigSendingTime: <any>
      ClOrdID: order
  - A expects SequenceReset: {MsgSeqNum: 4, GapFillFlag: Y, NewSeqNo: 5}
