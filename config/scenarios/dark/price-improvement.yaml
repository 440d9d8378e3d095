name: Only a large order takes dark volume at the NBBO
rule: >-
  TMX's dark liquidity guide. A small order needs a better price; over 50 board lots and $30,000
  is large.
tags: [dark]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.04}
  - A buys 10000 at 10.00: {Undisplayed: Y}
  - B sells 5000 at 10.00: {TimeInForce: ImmediateOrCancel}
  - B expects Cancelled: {CumQty: 0}
  - B sells 5100 at 10.00: {TimeInForce: ImmediateOrCancel}
  - B expects Fill 5100 at 10.00
  - A expects Fill 5100 at 10.00
