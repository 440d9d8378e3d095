name: Decrement reduces the larger order and cancels the smaller
rule: TMX's guide. The larger order loses the smaller one's quantity.
tags: [self-trade]
symbols:
  ABC: 10.00
brokers:
  A: 2
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - S sells 500 at 10.02: {SelfTradePrevention: Decrement, SelfTradeKey: K}
  - A buys 200 at 10.02: {SelfTradePrevention: Decrement, SelfTradeKey: K}
  - A expects Cancelled: {CumQty: 0}
  - S expects Restated: {LeavesQty: 300, CumQty: 0}
  - book: {asks: [300 at 10.02]}
