name: The notice's four bids under rulebook 2022
rule: >-
  Rule C.2.01(1), 2022 notice. The order that set the best price ranks with Long Life orders, so
  it goes before a later one. Its passive fill is flagged.
tags: [priority, example, notice-2022]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 7
  C: {broker: 5, fix_version: FIX.4.4}
  S: {broker: 7, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00
  - B buys 200 at 10.00
  - C buys 300 at 10.00: {LongLife: Y}
  - B buys 400 at 10.00: {LongLife: Y}
  - S sells 1000 at market
  - S expects Fill 400 at 10.00: {ContraBroker: 007}
  - S expects Fill 200 at 10.00: {ContraBroker: 007}
  - S expects Fill 100 at 10.00: {ContraBroker: 002}
  - S expects Fill 300 at 10.00: {ContraBroker: 005, OrdStatus: Filled}
  - A expects Fill 100 at 10.00: {ExchangeAdmin: XPP00000S}
  - B expects Fill 400 at 10.00
  - B expects Fill 200 at 10.00
  - C expects Fill 300 at 10.00: {ExchangeAdmin: XPP000000}
