name: Cancel oldest removes the resting order
rule: TMX's guide. The resting order is cancelled and the incoming one goes on.
tags: [self-trade]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A sells 100 at 10.02: {ClOrdID: old, SelfTradePrevention: CancelOldest, SelfTradeKey: K}
  - B sells 100 at 10.02
  - A buys 100 at 10.02: {ClOrdID: new, SelfTradePrevention: CancelOldest, SelfTradeKey: K}
  - A expects Cancelled: {ClOrdID: old}
  - A expects Fill 100 at 10.02: {ClOrdID: new, ContraBroker: 003}
  - B expects Fill 100 at 10.02
