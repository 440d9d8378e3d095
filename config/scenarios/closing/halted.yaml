name: A symbol halted at the close has no closing call
rule: Rule C.2.55(4)(d), 2011 notice. We assume that its MOC orders expire.
tags: [closing, notice-2011]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at market: {OrdType: MarketOnClose}
  - B sells 100 at market: {OrdType: MarketOnClose}
  - halt
  - clock: 16:00
  - A expects Cancelled: {CumQty: 0}
  - B expects Cancelled: {CumQty: 0}
