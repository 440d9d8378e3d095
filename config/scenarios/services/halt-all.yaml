name: A market-wide halt stops every symbol and ends by itself
rule: TMX's guide. The market-wide circuit breaker halts every symbol, and each reopens with a call.
tags: [services]
start: 10:00
symbols:
  ABC: 10.00
  XYZ: 2.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - halt all: {minutes: 15}
  - A buys 100 ABC at 10.00
  - B sells 100 ABC at 10.00
  - A buys 100 XYZ at 2.00
  - B sells 100 XYZ at 2.00
  - clock: 10:14:59
  - A expects nothing
  - clock: 10:15
  - A expects Fill 100 at 10.00: {Symbol: ABC}
  - A expects Fill 100 at 2.00: {Symbol: XYZ}
  - B expects Fill 100 at 10.00
  - B expects Fill 100 at 2.00
  - halt all
  - A buys 100 ABC at 10.00
  - B sells 100 ABC at 10.00
  - clock: 12:00
  - A expects nothing
  - resume all
  - A expects Fill 100 at 10.00
  - B expects Fill 100 at 10.00
