name: A possible duplicate needs a sound OrigSendingTime, even in sequence
rule: >-
  FIX session protocol. A missing one is rejected. One later than SendingTime also ends the session.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {PossDupFlag: Y, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Reject: {RefSeqNum: 2, RefTagID: 122, SessionRejectReason: 1}
  - A sends NewOrderSingle:
      {PossDupFlag: Y, OrigSendingTime: <now+60>, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Reject: {RefSeqNum: 3, SessionRejectReason: 10}
  - A expects Logout
  - A sends Logout
  - A expects disconnect
  - book: {bids: []}
