name: A directed-action order locks another marketplace, and a protected one is repriced
rule: National Instrument 23-101, part 6, and TMX's guide on order protection.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: [ALPHA]
brokers:
  A: 7
  B: 3
steps:
  - B sells 300 at 10.01 on ALPHA
  - A buys 100 at 10.01: {HandlInst: 6}
  - A expects Restated: {Price: 10.00}
  - venue expects no violations
  - A buys 100 at 10.01
  - venue expects violation by A: {kind: lock}
