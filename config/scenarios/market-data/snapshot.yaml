name: A snapshot shows displayed volume by price, and nothing hidden
rule: Our dialect. Reserve, dark and MOC volume never appear in market data.
tags: [market-data]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, role: market_data}
steps:
  - A buys 1000 at 9.99: {MaxFloor: 100}
  - A buys 200 at 9.99
  - A buys 500 at 10.00: {Undisplayed: Y}
  - A buys 700 at market: {OrdType: MarketOnClose}
  - B sells 400 at 10.02
  - C sends MarketDataRequest:
      MDReqID: book
      SubscriptionRequestType: Snapshot
      MarketDepth: 0
      NoMDEntryTypes: [{MDEntryType: Bid}, {MDEntryType: Offer}]
      NoRelatedSym: [{Symbol: ABC}]
  - C expects MarketDataSnapshotFullRefresh:
      MDReqID: book
      Symbol: ABC
      NoMDEntries:
        - {MDEntryType: Bid, MDEntryPx: 9.99, MDEntrySize: 300}
        - {MDEntryType: Offer, MDEntryPx: 10.02, MDEntrySize: 400}
