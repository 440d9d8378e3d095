name: A silent client is tested, dropped, and can log on again
rule: FIX session protocol. Heartbeats run on the wall clock, so this script takes a few seconds.
tags: [session, pitfall, slow]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, logon: N}
steps:
  - A logs on: {HeartBtInt: 2}
  - A ignores Heartbeat
  - A expects TestRequest: {TestReqID: <any>}
  - A expects disconnect
  - A logs on
