name: TimeInForce 7 makes a MOC or LOC in either version
rule: >-
  Our dialect. FIX 4.4 has no OrdType for the close. The closing price is broadcast and becomes
  the last sale.
tags: [closing]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: {broker: 5, broadcasts: Y}
steps:
  - A buys 100 at market: {TimeInForce: AtTheClose}
  - B sells 100 at 10.05: {TimeInForce: AtTheClose}
  - clock: 15:59:59
  - C skips SecurityStatus
  - A expects nothing
  - clock: 16:00
  - A expects Fill 100 at 10.05
  - B expects Fill 100 at 10.05
  - C skips TradingSessionStatus
  - C expects SecurityStatus: {SecurityTradingStatus: 18, LastPx: 10.05, SymbolState: closed}
  - book: {closing_price: 10.05, last_sale: 10.05}
