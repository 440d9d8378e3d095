name: Dark orders rank by broker, even when anonymous, and not by Long Life
rule: Rules C.2.01(1) and C.2.06(3)(a), 2022 notice.
tags: [dark, notice-2022]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
  S: {broker: 5, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 100 at 10.01: {Undisplayed: Y}
  - B buys 200 at 10.01: {Undisplayed: Y, LongLife: Y}
  - C buys 300 at 10.01: {Undisplayed: Y, Anonymous: Y}
  - S sells 400 at 10.01
  - S expects Fill 300 at 10.01
  - S expects Fill 100 at 10.01
  - C expects Fill 300 at 10.01
  - A expects Fill 100 at 10.01
