name: A reprice order books one tick short of the away quote
rule: TMX's guide. With HandlInst 6 an order trades no worse than the away quote and never locks it.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 9.98, ask: 10.02}
  - B sells 100 at 10.02
  - B sells 100 at 10.03
  - A buys 300 at 10.05: {HandlInst: ProtectReprice}
  - A expects Fill 100 at 10.02
  - A expects Restated: {Price: 10.01, ExecRestatementReason: Repriced}
  - B expects Fill 100 at 10.02
  - book: {bids: [200 at 10.01], asks: [100 at 10.03]}
