name: Cancel newest stops the incoming order
rule: TMX's guide. Two orders of one broker with one key do not trade.
tags: [self-trade, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - B sells 400 at 10.02
  - C sells 100 at 10.02
  - A sells 200 at 10.02: {SelfTradePrevention: CancelNewest, SelfTradeKey: K}
  - A buys 100 at 10.02: {ClOrdID: new, SelfTradePrevention: CancelNewest, SelfTradeKey: K}
  - A expects Cancelled: {ClOrdID: new, CumQty: 0}
  - book: {asks: [700 at 10.02]}
