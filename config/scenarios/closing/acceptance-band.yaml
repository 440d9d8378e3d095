name: The close stays inside the acceptance band
rule: >-
  Rule C.2.55(4)(b) and (5)(b), 2011 notice. Beyond the band (10%, our assumption) the close is
  the price inside it with the most volume.
tags: [closing, example, notice-2011]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  Q: 9
steps:
  - Q buys 100 at 9.99
  - Q sells 100 at 10.01
  - Q sells 900 at 11.50
  - A buys 1000 at market: {OrdType: MarketOnClose}
  - clock: 16:09:59
  - book: {state: price_extension, closing_price: none}
  - clock: 16:10
  - A expects Fill 100 at 10.01
  - A expects Cancelled: {CumQty: 100, LeavesQty: 0}
  - Q expects Fill 100 at 10.01
  - book: {closing_price: 10.01}
