name: After a disconnect the orders and the numbers are still there
rule: Our disconnect fault. The connection closes with no Logout.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00
  - fault A: {kind: disconnect}
  - A expects disconnect
  - A connects
  - A sends Logon
  - A expects Logon: {MsgSeqNum: 3}
  - book: {bids: [100 at 10.00]}
