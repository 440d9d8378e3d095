name: The standard dialect carries no custom tag
rule: Our dialect. Such a session is sent only what the stock dictionary of its version allows.
tags: [services]
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, dialect: standard}
  B: {broker: 3, dialect: standard, fix_version: FIX.4.4, broadcasts: Y}
steps:
  - B expects TradingSessionStatus: {TradingSessionID: continuous}
  - A buys 100 at 10.00: {TraderID: T1}
  - B sells 100 at 10.00
  - A expects Fill 100 at 10.00: {ExchangeAdmin: <absent>, TraderID: <absent>}
  - B expects Fill 100 at 10.00: {ExchangeAdmin: <absent>}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.005}
  - A expects Rejected: {RejectNumber: <absent>, Text: <any>}
  - B sends NewOrderSingle: {Side: Sell, OrderQty: 100, OrdType: MarketOnClose}
  - B expects Accepted: {OrdType: Market, TimeInForce: AtTheClose}
  - clock: 15:50
  - B expects TradingSessionStatus: {TradingSessionID: moc_imbalance}
  - B expects SecurityStatus: {SecurityTradingStatus: MocSellImbalance, SellVolume: 100}
