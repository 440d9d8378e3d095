name: Sequence numbers carry on across a logout, until a Logon resets them
rule: FIX session protocol. The answer to ResetSeqNumFlag has the flag and number 1.
tags: [session, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A logs out
  - A connects
  - A sends Logon
  - A expects Logon: {MsgSeqNum: 3}
  - A logs out
  - A connects
  - A sends Logon: {ResetSeqNumFlag: Y}
  - A expects Logon: {MsgSeqNum: 1, ResetSeqNumFlag: Y}
  - A sends TestRequest: {TestReqID: next}
  - A expects Heartbeat: {MsgSeqNum: 2}
