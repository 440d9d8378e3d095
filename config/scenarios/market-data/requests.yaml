name: Status and definition requests are answered, and a bad request is rejected
rule: Our dialect. Messages g, e and c are answered by h, f and d.
tags: [market-data]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends TradingSessionStatusRequest: {TradSesReqID: phase, SubscriptionRequestType: Snapshot}
  - A expects TradingSessionStatus: {TradSesReqID: phase, TradingSessionID: continuous}
  - halt
  - A sends SecurityStatusRequest:
      SecurityStatusReqID: state
      Symbol: ABC
      SubscriptionRequestType: Snapshot
  - A expects SecurityStatus: {SecurityStatusReqID: state, SecurityTradingStatus: Halted}
  - A sends SecurityDefinitionRequest: {SecurityReqID: terms, SecurityRequestType: 0, Symbol: ABC}
  - A expects SecurityDefinition: {SecurityReqID: terms, Symbol: ABC, RoundLot: 100}
  - A sends MarketDataRequest:
      MDReqID: book
      SubscriptionRequestType: Snapshot
      MarketDepth: 0
      NoMDEntryTypes: [{MDEntryType: Bid}]
      NoRelatedSym: [{Symbol: NOSUCH}]
  - A expects MarketDataRequestReject: {MDReqID: book, MDReqRejReason: UnknownSymbol}
