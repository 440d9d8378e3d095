name: A duplicated report comes again with PossDupFlag
rule: Our duplicate fault. Both copies have one number.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - fault A: {kind: duplicate}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Accepted: {MsgSeqNum: 2, PossDupFlag: <absent>, ExecID: <capture id>}
  - A expects Accepted: {MsgSeqNum: 2, PossDupFlag: Y, ExecID: $id}
