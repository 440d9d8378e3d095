name: The imbalance goes out every ten seconds with all its fields
rule: >-
  Rule C.2.55(2)(b), 2021 notice, and TMX's guide. It counts MOC orders and the LOCs at or through
  the midpoint.
tags: [closing, notice-2021-moc]
start: 15:49
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, broadcasts: Y}
  Q: 9
steps:
  - C expects TradingSessionStatus: {TradingSessionID: continuous}
  - Q buys 100 at 9.98
  - Q sells 500 at 10.02
  - A buys 1000 at market: {OrdType: MarketOnClose}
  - B sells 300 at market: {OrdType: MarketOnClose}
  - B sells 200 at 9.99: {OrdType: LimitOnClose}
  - B sells 500 at 10.05: {OrdType: LimitOnClose}
  - clock: 15:50
  - C expects TradingSessionStatus: {TradingSessionID: moc_imbalance}
  - C expects SecurityStatus:
      Symbol: ABC
      SecurityTradingStatus: MocBuyImbalance
      BuyVolume: 1000
      SellVolume: 500
      ReferencePrice: 10.00
      ImbalanceVolume: 500
      PairedVolume: 500
      MarketOrderImbalanceSide: Buy
      MarketOrderImbalanceVolume: 700
      NearPrice: 10.02
      FarPrice: 10.05
      PriceVariation: 0.20
  - B sells 500 at market: {OrdType: MarketOnClose}
  - clock: 15:50:09
  - C expects nothing
  - clock: 15:50:10
  - C expects SecurityStatus: {SecurityTradingStatus: NoMocImbalance, PairedVolume: 1000}
