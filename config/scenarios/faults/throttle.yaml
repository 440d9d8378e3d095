name: An order is throttled, and taken when it is sent again
rule: >-
  Our throttle fault gives the rejection that a session's rate_limit does.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: throttle}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {RejectNumber: 602}
  - A buys 100 at 10.00
