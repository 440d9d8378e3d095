name: A Closing Offset order holds the price and fills last
rule: 2019 notice. It is pulled back to the quote, and trades only as much as offsets the imbalance.
tags: [older-rulebooks, example, notice-2019]
rulebook: 2019
start: 15:39
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  Q: 9
steps:
  - Q buys 100 at 9.99
  - Q sells 100 at 10.01
  - Q sells 900 at 10.20
  - A buys 1000 at market: {OrdType: MarketOnClose}
  - B sells 5000 at 9.95: {OrdType: LimitOnClose, ClosingOffset: Y}
  - clock: 16:00
  - A expects Fill 100 at 10.01: {ContraBroker: 009}
  - A expects Fill 900 at 10.01: {ContraBroker: 003}
  - Q expects Fill 100 at 10.01
  - B expects Fill 900 at 10.01: {LeavesQty: 4100}
  - B expects Cancelled: {CumQty: 900}
  - book: {closing_price: 10.01}
