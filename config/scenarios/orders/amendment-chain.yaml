name: Each request in a chain is answered, and a stale ClOrdID is refused
rule: FIX. A request names the order by its latest ClOrdID, and never meets silence.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {ClOrdID: a1}
  - A sends OrderCancelReplaceRequest: {ClOrdID: a2, OrigClOrdID: a1, Side: Buy, Price: 10.01}
  - A sends OrderCancelReplaceRequest: {ClOrdID: a3, OrigClOrdID: a2, Side: Buy, Price: 10.02}
  - A expects Amended: {ClOrdID: a2, OrigClOrdID: a1, Price: 10.01, OrderQty: 100}
  - A expects Amended: {ClOrdID: a3, OrigClOrdID: a2, Price: 10.02}
  - A sends OrderCancelRequest: {ClOrdID: stale, OrigClOrdID: a1}
  - A expects OrderCancelReject:
      ClOrdID: stale
      CxlRejResponseTo: CancelRequest
      RejectNumber: 503
  - book: {bids: [100 at 10.02]}
