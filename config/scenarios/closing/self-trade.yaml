name: A managed self-trade in the close stays off the tape
rule: 2021 notice, the exchange's answers to comments. Such orders still trade.
tags: [closing, notice-2021-moc]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at market: {OrdType: MarketOnClose, SelfTradePrevention: Manage, SelfTradeKey: K}
  - A sells 100 at market: {OrdType: MarketOnClose, SelfTradePrevention: Manage, SelfTradeKey: K}
  - clock: 16:00
  - A expects Fill 100 at 10.00: {SelfTrade: Y}
  - A expects Fill 100 at 10.00: {SelfTrade: Y}
