name: The close does not trade through the exchange's own quote
rule: >-
  Our assumption. Of the prices with the most volume and the least imbalance, the call takes one at
  which every better-priced order fills.
tags: [closing, example]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  Q: 9
steps:
  - Q buys 1000 at 10.01
  - Q sells 1000 at 10.02
  - A sells 100 at market: {OrdType: MarketOnClose}
  - clock: 16:00
  - A expects Fill 100 at 10.01
  - Q expects Fill 100 at 10.01
