name: Each phase of the day is announced
rule: The notices and TMX's guide give the times. TradingSessionStatus is our way to carry them.
tags: [opening]
start: 7:00
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, broadcasts: Y}
steps:
  - A expects TradingSessionStatus: {TradingSessionID: pre_open, TradSesStatus: PreOpen}
  - clock: 9:29:59
  - A expects nothing
  - clock: 9:30
  - A expects TradingSessionStatus: {TradingSessionID: continuous, TradSesStatus: Open}
  - clock: 17:00
  - A skips SecurityStatus
  - A expects TradingSessionStatus: {TradingSessionID: moc_imbalance}
  - A expects TradingSessionStatus: {TradingSessionID: moc_freeze}
  - A expects TradingSessionStatus: {TradingSessionID: closing}
  - A expects TradingSessionStatus: {TradingSessionID: post_market_cancel}
  - A expects TradingSessionStatus: {TradingSessionID: extended}
  - A expects TradingSessionStatus: {TradingSessionID: closed, TradSesStatus: Closed}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {OrdRejReason: ExchangeClosed, RejectNumber: 201}
