name: A subscription follows the book until it is ended
rule: Our dialect. Each update gives a price's new total.
tags: [market-data]
symbols:
  ABC: 10.00
brokers:
  A: 2
  C: {broker: 5, role: market_data, fix_version: FIX.4.4}
steps:
  - C sends MarketDataRequest:
      MDReqID: book
      SubscriptionRequestType: Subscribe
      MarketDepth: 0
      MDUpdateType: IncrementalRefresh
      NoMDEntryTypes: [{MDEntryType: Bid}]
      NoRelatedSym: [{Symbol: ABC}]
  - C expects MarketDataSnapshotFullRefresh: {NoMDEntries: 0}
  - A buys 300 at 10.00
  - C expects MarketDataIncrementalRefresh:
      NoMDEntries: [{MDUpdateAction: New, MDEntryPx: 10.00, MDEntrySize: 300}]
  - A buys 200 at 10.00
  - C expects MarketDataIncrementalRefresh:
      NoMDEntries: [{MDUpdateAction: Change, MDEntryPx: 10.00, MDEntrySize: 500}]
  - C sends MarketDataRequest:
      MDReqID: book
      SubscriptionRequestType: Unsubscribe
      MarketDepth: 0
      NoMDEntryTypes: [{MDEntryType: Bid}]
      NoRelatedSym: [{Symbol: ABC}]
  - A buys 100 at 10.00
  - C expects nothing
