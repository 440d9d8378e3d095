name: A delayed report comes late, and in order
rule: Our delay fault. Later messages wait behind it.
tags: [faults, slow]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: delay, seconds: 3}
  - A sends NewOrderSingle: {ClOrdID: first, Side: Buy, OrderQty: 100, Price: 10.00}
  - A sends NewOrderSingle: {ClOrdID: second, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects nothing for 0.1 s
  - A expects Accepted: {ClOrdID: first}
  - A expects Accepted: {ClOrdID: second}
