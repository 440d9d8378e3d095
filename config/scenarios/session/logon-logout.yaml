name: Logon, TestRequest and Logout are each answered
rule: FIX session protocol. A Heartbeat repeats the TestReqID.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, logon: N}
steps:
  - A connects
  - A sends Logon: {HeartBtInt: 30}
  - A expects Logon: {MsgSeqNum: 1, HeartBtInt: 30, TargetCompID: A}
  - A sends TestRequest: {TestReqID: hello}
  - A expects Heartbeat: {MsgSeqNum: 2, TestReqID: hello}
  - A sends Logout
  - A expects Logout: {MsgSeqNum: 3}
  - A expects disconnect
