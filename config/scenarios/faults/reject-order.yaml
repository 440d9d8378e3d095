name: The next order is rejected, and the one after is taken
rule: Our reject_order fault.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: reject_order}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {RejectNumber: 604}
  - A buys 100 at 10.00
