name: A refused amendment and a refused cancel leave the order as it was
rule: >-
  Our reject_amendment and reject_cancel faults.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - fault A: {kind: reject_cancel, text: Try again}
  - fault A: {kind: reject_amendment}
  - A sends OrderCancelReplaceRequest: {OrigClOrdID: order, Side: Buy, OrderQty: 200, Price: 10.00}
  - A expects OrderCancelReject: {CxlRejResponseTo: 2, OrdStatus: New, RejectNumber: 604}
  - A sends OrderCancelRequest: {OrigClOrdID: order}
  - A expects OrderCancelReject: {CxlRejResponseTo: 1, OrdStatus: New, Text: Try again}
  - book: {bids: [100 at 10.00]}
  - A sends OrderCancelRequest: {OrigClOrdID: order}
  - A expects Cancelled
