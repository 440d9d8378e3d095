name: A managed self-trade happens, off the tape
rule: TMX's guide. The trade is reported to its broker but does not set the last sale.
tags: [self-trade, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - B sells 400 at 10.02
  - C sells 100 at 10.02
  - S sells 200 at 10.02: {SelfTradePrevention: Manage, SelfTradeKey: K}
  - A buys 100 at 10.02: {SelfTradePrevention: Manage, SelfTradeKey: K}
  - A expects Fill 100 at 10.02: {SelfTrade: Y, ContraBroker: 002}
  - S expects Fill 100 at 10.02: {SelfTrade: Y}
  - book: {last_sale: 10.00, asks: [600 at 10.02]}
