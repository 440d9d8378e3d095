name: A Logon with a wrong CompID or version, or none at all, is disconnected
rule: FIX session protocol. A stranger is told nothing; the venue's log and console give the reason.
tags: [session, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, logon: N}
steps:
  - A connects
  - A sends Logon: {SenderCompID: STRANGER}
  - A expects disconnect
  - A connects
  - A sends Logon: {MsgSeqNum: 1, BeginString: FIX.4.4}
  - A expects disconnect
  - A connects
  - A sends Heartbeat: {MsgSeqNum: 1}
  - A expects disconnect
  - A numbers from 1
  - A logs on
