name: The third order is rejected, in the tester's words
rule: >-
  Our reject_order fault, with skip, text and ord_rej_reason.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: reject_order, skip: 2, text: Credit limit reached, ord_rej_reason: 3}
  - A buys 100 at 9.97
  - A buys 100 at 9.98
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 9.99}
  - A expects Rejected: {OrdRejReason: 3, Text: Credit limit reached}
  - A buys 100 at 10.00
