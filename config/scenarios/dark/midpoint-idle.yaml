name: A midpoint peg waits out a locked quote and a mid beyond its limit
rule: TMX's dark liquidity guide. Pegs reprice after each quote change and may then trade.
tags: [dark]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.02, ask: 10.02}
  - A buys 100 at 10.02: {Undisplayed: Y, PegType: Midpoint}
  - B sells 100 at 9.90: {Undisplayed: Y, PegType: Midpoint}
  - away quote: {bid: 10.02, ask: 10.04}
  - A expects nothing
  - away quote: {bid: 10.00, ask: 10.02}
  - A expects Fill 100 at 10.01
  - B expects Fill 100 at 10.01
