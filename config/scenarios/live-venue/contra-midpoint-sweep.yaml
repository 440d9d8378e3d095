name: A CMO+ sweep takes all dark volume that can trade at the mid
rule: TMX's dark liquidity guide. Every trade is at the mid, whatever the resting order's price.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.06}
  - A buys 1000 at 10.04: {ClOrdID: limit, Undisplayed: Y}
  - A buys 1000 at 10.05: {ClOrdID: midpoint, Undisplayed: Y, PegType: Midpoint}
  - A buys 1000 at 10.05: {ClOrdID: cmo, Undisplayed: Y, PegType: ContraMidpoint}
  - clock: +1 s
  - B sells 3000 at 10.00: {Undisplayed: Y, PegType: ContraMidpointSweep}
  - clock: +1 s
  - A expects Fill 1000 at 10.03: {ClOrdID: limit}
  - A expects Fill 1000 at 10.03: {ClOrdID: midpoint}
  - A expects Fill 1000 at 10.03: {ClOrdID: cmo}
  - B expects Fill 1000 at 10.03
  - B expects Fill 1000 at 10.03
  - B expects Fill 1000 at 10.03: {OrdStatus: Filled}
