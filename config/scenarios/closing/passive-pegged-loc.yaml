name: A passive Pegged LOC fills last
rule: >-
  2021 notice, example 2. Capped below the closing price, it has no effect on that price but may
  fill at it.
tags: [closing, example, notice-2021-moc]
start: 15:40
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
  D: 7
  Q: {broker: 9, fix_version: FIX.4.4}
steps:
  - Q buys 100 at 9.96
  - Q sells 100 at 10.00
  - A buys 100 at 9.99: {OrdType: LimitOnClose}
  - D sells 200 at 9.99: {OrdType: LimitOnClose}
  - clock: 15:57
  - B buys 100 at 10.50: {OrdType: LimitOnClose}
  - clock: 15:58
  - C buys 100 at 9.99: {OrdType: LimitOnClose}
  - clock: 16:00
  - D expects Fill 100 at 9.99: {ContraBroker: 002}
  - D expects Fill 100 at 9.99: {ContraBroker: 003}
  - A expects Fill 100 at 9.99
  - B expects Fill 100 at 9.99
  - C expects Cancelled: {CumQty: 0}
  - book: {closing_price: 9.99}
