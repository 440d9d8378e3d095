name: A message from a clock that is far off ends the session
rule: FIX session protocol. SendingTime must be within two minutes of the venue's wall clock.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends Heartbeat: {SendingTime: <now-600>}
  - A expects Reject: {SessionRejectReason: SendingTimeProblem}
  - A expects Logout
  - A sends Logout
  - A expects disconnect
