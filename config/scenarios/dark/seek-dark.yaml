name: A seek-dark order takes only dark volume
rule: TMX's dark liquidity guide. With SeekDarkLiquidity 1 it trades only at better than the NBBO.
tags: [dark]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - away quote: {bid: 10.00, ask: 10.04}
  - B sells 100 at 10.02: {Undisplayed: Y}
  - C sells 100 at 10.04
  - A buys 300 at 10.04: {SeekDarkLiquidity: 1, TimeInForce: ImmediateOrCancel}
  - A expects Fill 100 at 10.02
  - A expects Cancelled: {CumQty: 100}
  - B expects Fill 100 at 10.02
  - book: {asks: [100 at 10.04]}
