name: A managed self-trade in the opening stays off the tape
rule: >-
  2021 notice, the exchange's answers to comments. Self-trade management applies to the opening
  call too.
tags: [opening, notice-2021-moc]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.05: {SelfTradePrevention: Manage, SelfTradeKey: K}
  - A sells 100 at 10.05: {SelfTradePrevention: Manage, SelfTradeKey: K}
  - clock: 9:30
  - A expects Fill 100 at 10.05: {SelfTrade: Y}
  - A expects Fill 100 at 10.05: {SelfTrade: Y}
  - book: {last_sale: 10.00}
