name: An invalid message is rejected, and the session goes on
rule: FIX session protocol. The Reject names the tag and the reason.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {OrderQty: 100, Price: 10.00}
  - A expects Reject: {RefSeqNum: 2, RefTagID: 54, SessionRejectReason: RequiredTagMissing}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: many, Price: 10.00}
  - A expects Reject: {RefSeqNum: 3, RefTagID: 38, SessionRejectReason: WrongFormat}
  - A buys 100 at 10.00
