name: MOC and LOC orders change freely before 15:50, and stay hidden
rule: >-
  Rule C.2.55(2)(a), 2021 notice. They may be entered, amended and cancelled until the first
  imbalance.
tags: [closing, notice-2021-moc]
start: 15:49:59
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at market: {ClOrdID: moc, OrdType: MarketOnClose}
  - B sells 100 at 10.00: {ClOrdID: loc, OrdType: LimitOnClose}
  - book: {bids: [], asks: []}
  - A sends OrderCancelReplaceRequest:
      ClOrdID: moc2
      OrigClOrdID: moc
      Side: Buy
      OrderQty: 200
      OrdType: MarketOnClose
  - A expects Amended: {OrderQty: 200}
  - B sends OrderCancelReplaceRequest:
      ClOrdID: loc2
      OrigClOrdID: loc
      Side: Sell
      Price: 10.05
      OrdType: LimitOnClose
  - B expects Amended: {Price: 10.05}
  - A sends OrderCancelRequest: {OrigClOrdID: moc2}
  - A expects Cancelled
  - B sends OrderCancelRequest: {OrigClOrdID: loc2}
  - B expects Cancelled
