name: Two no match orders pass each other by
rule: >-
  TMX's dark liquidity guide. They need one broker and one key, and neither is cancelled for it.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.06}
  - A buys 500 at 10.03: {Undisplayed: Y, 7731: 4, SelfTradePrevention: NoMatch, SelfTradeKey: K}
  - S sells 200 at 10.03: {Undisplayed: Y, 7731: 4, SelfTradePrevention: NoMatch, SelfTradeKey: K}
  - A expects nothing
  - S expects nothing
  - S sells 100 at 10.03: {Undisplayed: Y, 7731: 4, SelfTradePrevention: NoMatch, SelfTradeKey: L}
  - S expects Fill 100 at 10.03
  - A expects Fill 100 at 10.03: {LeavesQty: 400}
