name: A session Reject and a Business Message Reject keep an order from the market
rule: >-
  Our session_reject and business_reject faults. The order's sequence number is used up.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: session_reject}
  - fault A: {kind: business_reject, reason: 4}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 9.98}
  - A expects Reject: {RefSeqNum: 2}
  - A sends NewOrderSingle: {ClOrdID: second, Side: Buy, OrderQty: 100, Price: 9.99}
  - A expects BusinessMessageReject: {BusinessRejectRefID: second, BusinessRejectReason: 4}
  - A buys 100 at 10.00
  - book: {bids: [100 at 10.00]}
