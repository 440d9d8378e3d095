name: A message with a wrong checksum is ignored, and leaves a gap
rule: FIX session protocol. The next good message shows the gap.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, CheckSum: 999}
  - A sends Heartbeat
  - A expects ResendRequest: {BeginSeqNo: 2}
  - A sends SequenceReset:
      MsgSeqNum: 2
      PossDupFlag: Y
      OrigSendingTime: <now-1>
      GapFillFlag: Y
      NewSeqNo: 4
  - A expects nothing
  - book: {bids: []}
