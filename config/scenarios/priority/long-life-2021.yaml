name: The notice's four bids under rulebook 2021
rule: >-
  Rule C.2.01, as the 2022 price setter notice describes it before the change. At one price the
  seller's own broker goes first, then Long Life, then time.
tags: [priority, example, notice-2022]
rulebook: 2021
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
  - S expects Fill 300 at 10.00: {ContraBroker: 005}
  - S expects Fill 100 at 10.00: {ContraBroker: 002, OrdStatus: Filled}
  - A expects Fill 100 at 10.00: {ExchangeAdmin: XPP000000}
  - B expects Fill 400 at 10.00
  - B expects Fill 200 at 10.00
  - C expects Fill 300 at 10.00
