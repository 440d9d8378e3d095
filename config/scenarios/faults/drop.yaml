name: A dropped report leaves a gap that a resend fills
rule: Our drop fault. The message keeps its number and is stored.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - fault A: {kind: drop}
  - A sends NewOrderSingle: {ClOrdID: lost, Side: Buy, OrderQty: 100, Price: 10.00}
  - A sends TestRequest: {TestReqID: next}
  - A expects Heartbeat: {MsgSeqNum: 3}
  - A sends ResendRequest: {BeginSeqNo: 2, EndSeqNo: 2}
  - A expects Accepted: {MsgSeqNum: 2, PossDupFlag: Y, ClOrdID: lost}
