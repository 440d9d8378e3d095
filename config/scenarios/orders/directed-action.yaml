name: A directed-action order ignores the away quote
rule: TMX's guide. With HandlInst 1 the dealer has already seen to better prices elsewhere.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 9.98, ask: 10.01}
  - B sells 100 at 10.03
  - A buys 100 at 10.03: {HandlInst: DirectedAction}
  - A expects Fill 100 at 10.03
  - B expects Fill 100 at 10.03
