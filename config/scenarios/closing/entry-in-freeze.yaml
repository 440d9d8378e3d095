name: In the freeze only LOC orders are taken, and nothing can change
rule: Rule C.2.55(2)(d), 2021 notice. The freeze begins at a random time from 15:56 to 15:57.
tags: [closing, notice-2021-moc]
start: 15:57
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, OrdType: MarketOnClose}
  - A expects Rejected: {RejectNumber: 302, Text: <contains C.2.55(2)(d)>}
  - A buys 100 at 10.00: {ClOrdID: loc, OrdType: LimitOnClose}
  - A sends OrderCancelReplaceRequest:
      OrigClOrdID: loc
      Side: Buy
      Price: 10.01
      OrdType: LimitOnClose
  - A expects OrderCancelReject: {RejectNumber: 303}
  - A sends OrderCancelRequest: {OrigClOrdID: loc}
  - A expects OrderCancelReject: {RejectNumber: 303}
