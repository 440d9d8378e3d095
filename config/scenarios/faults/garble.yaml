name: A garbled report is whole when it is resent
rule: Our garble fault. The checksum is wrong, so a client must ignore the message.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: garble}
  - A sends NewOrderSingle: {ClOrdID: order, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects garbled
  - A sends ResendRequest: {BeginSeqNo: 2, EndSeqNo: 2}
  - A expects Accepted: {ClOrdID: order, PossDupFlag: Y}
