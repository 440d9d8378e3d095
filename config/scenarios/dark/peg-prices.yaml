name: Each kind of peg works at its own price
rule: >-
  TMX's dark liquidity guide. At 10.00/10.03 the midpoint is 10.015, minimum improvement 10.01,
  and market and primary pegs stop a tick inside the far side.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 10.00, ask: 10.03}
  - A buys 100 at 10.10: {ClOrdID: improve, Undisplayed: Y, PegType: MinimumImprovement}
  - A buys 100 at 10.10: {ClOrdID: mid, Undisplayed: Y, PegType: Midpoint}
  - A buys 100 at market: {ClOrdID: market, OrdType: Pegged, Undisplayed: Y, PegType: Market}
  - A buys 100 at 10.10: {ClOrdID: primary, Undisplayed: Y, PegType: Primary, PegDifference: 0.05}
  - B sells 400 at 10.01
  - A expects Fill 100 at 10.02: {ClOrdID: market}
  - A expects Fill 100 at 10.02: {ClOrdID: primary}
  - A expects Fill 100 at 10.015: {ClOrdID: mid}
  - A expects Fill 100 at 10.01: {ClOrdID: improve}
  - B expects Fill 100 at 10.02
  - B expects Fill 100 at 10.02
  - B expects Fill 100 at 10.015
  - B expects Fill 100 at 10.01
