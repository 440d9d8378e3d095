name: A suspended trader's conditionals are cancelled and refused
rule: TMX's guide. The exchange may suspend a trader who seldom firms up.
tags: [conditionals]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 10000 at 10.00: {ConditionalOrder: Conditional, TraderID: T1}
  - venue suspends A trader T1
  - A expects Cancelled
  - A sends NewOrderSingle:
      Side: Buy
      OrderQty: 10000
      Price: 10.00
      ConditionalOrder: Conditional
      TraderID: T1
  - A expects Rejected: {RejectNumber: 405}
  - venue reinstates A trader T1
  - A buys 10000 at 10.00: {ConditionalOrder: Conditional, TraderID: T1}
