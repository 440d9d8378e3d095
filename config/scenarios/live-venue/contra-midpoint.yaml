name: CMO+ orders arrive late and meet only each other
rule: TMX's dark liquidity guide. A CMO+ order reaches the book after 400 to 600 ms.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.06}
  - A buys 1000 at 10.04: {Undisplayed: Y}
  - A buys 1000 at 10.05: {ClOrdID: cmo, Undisplayed: Y, PegType: ContraMidpoint}
  - clock: +1 s
  - B sells 2000 at 10.00: {Undisplayed: Y, PegType: ContraMidpoint}
  - clock: +0.399 s
  - B expects nothing
  - clock: +0.201 s
  - B expects Fill 1000 at 10.03: {LeavesQty: 1000}
  - A expects Fill 1000 at 10.03: {ClOrdID: cmo}
  - A expects nothing
