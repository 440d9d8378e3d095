name: The odd part of a MOC order fills at the closing price
rule: TMX's guide. The odd lot dealer takes it if a board lot traded in the call.
tags: [closing]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A buys 150 at market: {OrdType: MarketOnClose}
  - B sells 100 at 10.02
  - clock: 16:00
  - A expects Fill 100 at 10.02
  - A expects Fill 50 at 10.02: {OrdStatus: Filled}
  - B expects Fill 100 at 10.02
