name: Trading past a better protected price is a trade-through
rule: National Instrument 23-101, part 6. Every displayed board lot on a protected marketplace is protected.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: [ALPHA]
brokers:
  A: 7
  B: 3
steps:
  - B sells 300 at 10.01 on ALPHA
  - B sells 200 at 10.02
  - A buys 200 at 10.02
  - A expects Fill 200 at 10.02
  - B expects Fill 200 at 10.02
  - venue expects violation by A: {kind: trade_through}
