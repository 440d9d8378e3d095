name: An opening far from the prior close is delayed
rule: >-
  TMX's guide, section 2.3.3. Orders and cancels go on meanwhile. The 15% and the five minutes are
  our assumptions.
tags: [opening, live-venue]
rulebook: 2026
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: {broker: 5, broadcasts: Y}
steps:
  - A buys 100 at 12.00
  - B sells 100 at 12.00
  - clock: 9:30
  - C skips TradingSessionStatus
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Delayed}
  - B sells 100 at 12.50: {ClOrdID: late}
  - B sends OrderCancelRequest: {OrigClOrdID: late}
  - B expects Cancelled
  - clock: 9:34:59
  - A expects nothing
  - clock: 9:35
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Resumed}
  - A expects Fill 100 at 12.00
  - B expects Fill 100 at 12.00
