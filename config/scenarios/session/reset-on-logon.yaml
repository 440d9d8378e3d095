name: A session may be set to start from 1 at each logon
rule: Our setting reset_on_logon.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, reset_on_logon: Y}
steps:
  - A buys 100 at 10.00
  - A logs out
  - A logs on
  - A sends TestRequest: {TestReqID: next}
  - A expects Heartbeat: {MsgSeqNum: 2}
