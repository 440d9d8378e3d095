name: A move of 10% within five minutes halts a symbol for five minutes
rule: >-
  TMX's guide, page 47. The single-stock circuit breaker needs 10% and 20 ticks, and the symbol
  reopens with a call.
tags: [services, live-venue]
rulebook: 2026
start: 10:00
symbols:
  ABC: {prior_close: 10.00, circuit_breaker: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: {broker: 5, broadcasts: Y}
steps:
  - C expects TradingSessionStatus
  - A sells 100 at 10.00
  - B buys 100 at 10.00
  - A expects Fill 100 at 10.00
  - B expects Fill 100 at 10.00
  - clock: 10:02
  - A sells 200 at 11.00
  - B buys 100 at 11.00
  - A expects Fill 100 at 11.00
  - B expects Fill 100 at 11.00
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Halted}
  - B buys 100 at 11.00
  - clock: 10:06:59
  - B expects nothing
  - clock: 10:07
  - C expects SecurityStatus: {Symbol: ABC, SecurityTradingStatus: Resumed}
  - A expects Fill 100 at 11.00
  - B expects Fill 100 at 11.00
