name: No order is taken after the Logout for a wrong CompID
rule: >-
  FIX session protocol. The venue rejects the message, logs out, and waits only for the Logout.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A sends Heartbeat: {TargetCompID: OTHER}
  - A expects Reject: {SessionRejectReason: 9}
  - A expects Logout
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A sends Logout
  - A expects disconnect
  - book: {bids: []}
