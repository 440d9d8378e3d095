name: A halted symbol takes orders and reopens with a call
rule: TMX's guide. Nothing trades during the halt.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, broadcasts: Y}
steps:
  - C expects TradingSessionStatus
  - halt ABC
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Halted}
  - A buys 100 at 10.05
  - B sells 100 at 10.03
  - A expects nothing
  - resume ABC
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Resumed}
  # Every price from 10.03 to 10.05 fills both; 10.03 is nearest the last one.
  - A expects Fill 100 at 10.03
  - B expects Fill 100 at 10.03
