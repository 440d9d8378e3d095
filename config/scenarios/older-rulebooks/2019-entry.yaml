name: In 2019 only orders that the imbalance counted are locked in
rule: >-
  Rule C.2.55(2)(a) and (c), 2019 notice. Closing Offset orders are never counted, and may come on
  either side.
tags: [older-rulebooks, notice-2019]
rulebook: 2019
start: 15:39
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, broadcasts: Y}
steps:
  - A buys 300 at 10.05: {ClOrdID: counted, OrdType: LimitOnClose}
  - A buys 200 at 9.50: {ClOrdID: uncounted, OrdType: LimitOnClose}
  - B sells 1000 at 10.00: {ClOrdID: offset, OrdType: LimitOnClose, ClosingOffset: Y}
  - clock: 15:40
  - C skips TradingSessionStatus
  - C expects SecurityStatus: {SecurityTradingStatus: MocBuyImbalance, ImbalanceVolume: 300}
  - A sends OrderCancelRequest: {OrigClOrdID: counted}
  - A expects OrderCancelReject: {RejectNumber: 303}
  - A sends OrderCancelRequest: {OrigClOrdID: uncounted}
  - A expects Cancelled
  - B buys 100 at 10.00: {OrdType: LimitOnClose, ClosingOffset: Y}
  - B sends OrderCancelRequest: {OrigClOrdID: offset}
  - B expects Cancelled
