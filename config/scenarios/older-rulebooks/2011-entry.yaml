name: In 2011 only whole-lot MOC orders come before 15:40, and only contra LOCs after
rule: Rule C.2.55(2) and (3), 2011 notice. One imbalance goes out at 15:40.
tags: [older-rulebooks, notice-2011]
rulebook: 2011
start: 15:39
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: {broker: 5, broadcasts: Y}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 150, OrdType: MarketOnClose}
  - A expects Rejected: {RejectNumber: 106}
  - B sends NewOrderSingle: {Side: Sell, OrderQty: 100, Price: 10.00, OrdType: LimitOnClose}
  - B expects Rejected: {RejectNumber: 302}
  - A buys 500 at market: {ClOrdID: moc, OrdType: MarketOnClose}
  - clock: 15:59
  - C skips TradingSessionStatus
  - C expects SecurityStatus:
      SecurityTradingStatus: MocBuyImbalance
      ImbalanceVolume: 500
      PairedVolume: <absent>
  - C expects nothing
  - A sends OrderCancelRequest: {OrigClOrdID: moc}
  - A expects OrderCancelReject: {RejectNumber: 303}
  - B sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, OrdType: LimitOnClose}
  - B expects Rejected: {RejectNumber: 304}
  - B sells 100 at 10.00: {ClOrdID: loc, OrdType: LimitOnClose}
  - B sends OrderCancelRequest: {OrigClOrdID: loc}
  - B expects Cancelled
