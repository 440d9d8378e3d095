name: Only the fill is dropped
rule: >-
  Our drop fault, with match.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
steps:
  - fault A: {kind: drop, match: {ExecType: Fill}}
  - A buys 100 at 10.00
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A sends TestRequest: {TestReqID: next}
  - A expects Heartbeat: {MsgSeqNum: 4}
  - A sends ResendRequest: {BeginSeqNo: 3, EndSeqNo: 3}
  - A expects Fill 100 at 10.00: {PossDupFlag: Y}
