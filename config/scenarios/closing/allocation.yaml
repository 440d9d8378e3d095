name: MOC meets MOC first, own broker leading, and then limit orders
rule: Rule C.2.55(3)(c), 2021 notice. What is left in the MOC book expires.
tags: [closing, notice-2021-moc, notice-2011]
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
  Q: 9
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - Q sells 400 at 10.00
  - B sells 200 at market: {OrdType: MarketOnClose}
  - S sells 100 at market: {OrdType: MarketOnClose}
  - C sells 100 at 10.20: {OrdType: LimitOnClose}
  - A buys 700 at market: {OrdType: MarketOnClose}
  - clock: 16:00
  - A expects Fill 100 at 10.00: {ContraBroker: 002, ExchangeAdmin: <contains M>}
  - A expects Fill 200 at 10.00: {ContraBroker: 003}
  - A expects Fill 400 at 10.00: {ContraBroker: 009, OrdStatus: Filled}
  - S expects Fill 100 at 10.00
  - B expects Fill 200 at 10.00
  - Q expects Fill 400 at 10.00
  - C expects Cancelled: {CumQty: 0}
