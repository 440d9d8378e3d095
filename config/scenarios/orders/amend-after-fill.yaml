name: OrderQty on an amendment is the total, fills included
rule: FIX. An amendment cannot take the total down to what has already filled.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 1000 at 10.00: {ClOrdID: a1}
  - B sells 400 at 10.00
  - B expects Fill 400 at 10.00
  - A expects Fill 400 at 10.00
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a2
      OrigClOrdID: a1
      Side: Buy
      OrderQty: 700
      Price: 10.00
  - A expects Amended: {OrderQty: 700, CumQty: 400, LeavesQty: 300, OrdStatus: PartiallyFilled}
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a3
      OrigClOrdID: a2
      Side: Buy
      OrderQty: 400
      Price: 10.00
  - A expects OrderCancelReject:
      ClOrdID: a3
      CxlRejResponseTo: ReplaceRequest
      OrdStatus: PartiallyFilled
      RejectNumber: 506
  - book: {bids: [300 at 10.00]}
