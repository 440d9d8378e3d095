name: A Heartbeat repeats a sequence number
rule: >-
  Our sequence_too_low fault. A client that keeps to FIX logs out here.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00
  - fault A: {kind: sequence_too_low}
  - A expects Heartbeat: {MsgSeqNum: 2, PossDupFlag: <absent>}
