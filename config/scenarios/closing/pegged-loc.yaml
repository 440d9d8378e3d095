name: A Pegged LOC ranks at the reference price
rule: >-
  2021 notice, example 1. A LOC entered in the freeze works at the midpoint if its limit is beyond
  it.
tags: [closing, example, notice-2021-moc]
start: 15:40
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
  D: {broker: 7, fix_version: FIX.4.4}
  Q: 9
steps:
  - Q buys 100 at 9.98
  - Q sells 100 at 10.02
  - A buys 100 at 9.99: {OrdType: LimitOnClose}
  - D sells 200 at market: {OrdType: MarketOnClose}
  - clock: 15:57
  - B buys 100 at 10.50: {OrdType: LimitOnClose}
  - clock: 15:58
  - C buys 100 at 9.99: {OrdType: LimitOnClose}
  - clock: 16:00
  - D expects Fill 100 at 9.99: {ContraBroker: 003}
  - D expects Fill 100 at 9.99: {ContraBroker: 002}
  - B expects Fill 100 at 9.99
  - A expects Fill 100 at 9.99
  - C expects Cancelled: {CumQty: 0}
  - book: {closing_price: 9.99}
