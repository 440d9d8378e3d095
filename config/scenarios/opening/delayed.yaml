name: The opening waits until guaranteed orders can fill
rule: >-
  TMX's guide. Market orders are guaranteed a fill; we assume the symbol opens as soon as they can
  have one.
tags: [opening]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, broadcasts: Y}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
steps:
  - A expects TradingSessionStatus: {TradingSessionID: pre_open}
  - B buys 500 at market
  - C sells 200 at 10.00
  - clock: 9:30
  - A expects TradingSessionStatus: {TradingSessionID: continuous}
  - A expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Delayed}
  - B expects nothing
  - C sells 300 at 10.00
  - B expects Fill 200 at 10.00
  - B expects Fill 300 at 10.00
  - C expects Fill 200 at 10.00
  - C expects Fill 300 at 10.00
  - A expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Resumed}
