name: A provide dark liquidity order meets dark orders, and no lit ones
rule: TMX's dark liquidity guide. At rest it meets only dark and seek-dark orders.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.06}
  - A buys 500 at 10.03: {Undisplayed: Y, SeekDarkLiquidity: ProvideDark}
  - B sells 100 at 10.03: {TimeInForce: 3}
  - B expects Cancelled: {CumQty: 0}
  - B sells 100 at 10.03: {TimeInForce: 3, SeekDarkLiquidity: 1}
  - B expects Fill 100 at 10.03
  - A expects Fill 100 at 10.03
