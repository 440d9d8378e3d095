name: A small order takes dark volume after the lit, where this exchange alone quotes
rule: TMX's dark liquidity guide. At such a price the displayed volume goes first, then the dark.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 9.99, ask: 10.03}
  - B buys 1000 at 10.00: {Undisplayed: Y}
  - A buys 1000 at 10.00
  - book: {bids: [1000 at 10.00]}
  - C sells 2000 at 10.00
  - C expects Fill 1000 at 10.00: {ContraBroker: 002, ExchangeAdmin: XAP000000}
  - C expects Fill 1000 at 10.00: {ExchangeAdmin: XAP0D0000}
  - A expects Fill 1000 at 10.00
  - B expects Fill 1000 at 10.00
