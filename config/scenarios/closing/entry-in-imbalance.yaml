name: From 15:50 orders are locked in, and a LOC can only improve its price
rule: Rule C.2.55(2)(c), 2021 notice. MOC and LOC orders may still be entered, but not cancelled.
tags: [closing, notice-2021-moc]
start: 15:50
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at market: {ClOrdID: moc, OrdType: MarketOnClose}
  - A buys 100 at 10.00: {ClOrdID: loc, OrdType: LimitOnClose}
  - A sends OrderCancelRequest: {OrigClOrdID: moc}
  - A expects OrderCancelReject: {OrdStatus: New, RejectNumber: 303, Text: <contains C.2.55(2)(c)>}
  - A sends OrderCancelReplaceRequest:
      OrigClOrdID: moc
      Side: Buy
      OrderQty: 200
      OrdType: MarketOnClose
  - A expects OrderCancelReject: {CxlRejResponseTo: ReplaceRequest, RejectNumber: 303}
  - A sends OrderCancelRequest: {OrigClOrdID: loc}
  - A expects OrderCancelReject: {RejectNumber: 303}
  - A sends OrderCancelReplaceRequest:
      OrigClOrdID: loc
      Side: Buy
      Price: 9.99
      OrdType: LimitOnClose
  - A expects OrderCancelReject: {RejectNumber: 303}
  - A sends OrderCancelReplaceRequest:
      OrigClOrdID: loc
      Side: Buy
      Price: 10.01
      OrdType: LimitOnClose
  - A expects Amended: {Price: 10.01}
