name: A large move delays the close, and offsetting LOCs are taken
rule: Rule C.2.55(2)(e), 2021 notice. The call waits until 16:10; the band of 3% is our assumption.
tags: [closing, example, notice-2021-moc]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, broadcasts: Y}
  Q: 9
steps:
  - Q buys 100 at 9.99
  - Q sells 100 at 10.01
  - Q sells 900 at 10.50: {ClOrdID: far}
  - A buys 1000 at market: {OrdType: MarketOnClose}
  - clock: 15:59:59
  - C skips SecurityStatus
  - clock: 16:00
  - C skips TradingSessionStatus
  - C expects SecurityStatus: {SecurityTradingStatus: Delayed, SymbolState: price_extension}
  - C expects SecurityStatus:
      SecurityTradingStatus: MocBuyImbalance
      ReferencePrice: 10.00
      ImbalanceVolume: 1000
  - clock: 16:05
  - B sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.10, OrdType: LimitOnClose}
  - B expects Rejected: {RejectNumber: 304}
  - Q sends OrderCancelRequest: {OrigClOrdID: far}
  - Q expects OrderCancelReject: {RejectNumber: 305}
  - B sells 900 at 10.10: {OrdType: LimitOnClose}
  - clock: 16:10
  - A expects Fill 100 at 10.10
  - A expects Fill 900 at 10.10: {OrdStatus: Filled}
  - Q expects Fill 100 at 10.10
  - B expects Fill 900 at 10.10
  - C skips TradingSessionStatus
  - C expects SecurityStatus: {LastPx: 10.10, SymbolState: closed}
