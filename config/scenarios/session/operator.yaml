name: The operator can log a session out and set its numbers
rule: Our control API.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - venue logs out A: {text: Maintenance}
  - A expects Logout: {Text: Maintenance}
  - A sends Logout
  - A expects disconnect
  - venue renumbers A: {next_in: 50, next_out: 70}
  - A connects
  - A sends Logon: {MsgSeqNum: 50}
  - A expects Logon: {MsgSeqNum: 70}
