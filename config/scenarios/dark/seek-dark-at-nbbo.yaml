name: A large seek-dark order may trade at the NBBO
rule: TMX's dark liquidity guide. SeekDarkLiquidity 2 reaches the NBBO, and 1 stops short of it.
tags: [dark]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 10.00, ask: 10.04}
  - B sells 6000 at 10.04: {Undisplayed: Y}
  - A buys 6000 at 10.04: {SeekDarkLiquidity: 1, TimeInForce: FillOrKill}
  - A expects Cancelled: {CumQty: 0}
  - A buys 6000 at 10.04: {SeekDarkLiquidity: 2, TimeInForce: FillOrKill}
  - A expects Fill 6000 at 10.04
  - B expects Fill 6000 at 10.04
