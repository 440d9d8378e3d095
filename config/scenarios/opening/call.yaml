name: The opening price has the most volume, then the least imbalance
rule: TMX's guide. Market orders and better-priced limits fill first, all at one price.
tags: [opening, example]
start: 9:00
symbols:
  ABC: 10.02
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 1000 at 10.00: {ClOrdID: first}
  - A buys 200 at 9.99
  - A buys 200 at 9.99
  - B sells 200 at market
  - B sells 500 at 9.99
  - B sells 100 at 10.00
  - B sells 100 at 10.01
  - B expects nothing
  - clock: 9:30
  - A expects Fill 200 at 10.00: {ClOrdID: first, ExchangeAdmin: <contains O>}
  - A expects Fill 500 at 10.00
  - A expects Fill 100 at 10.00: {CumQty: 800, LeavesQty: 200}
  - B expects Fill 200 at 10.00
  - B expects Fill 500 at 10.00
  - B expects Fill 100 at 10.00
  - book: {opening_price: 10.00, bids: [200 at 10.00, 400 at 9.99], asks: [100 at 10.01]}
