name: A market order stops at the tick limit and rests there
rule: TMX's guide. From $5 to $50 an order trades at most $0.50 past the opposite best price.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 100 at 10.00
  - B sells 100 at 10.50
  - B sells 100 at 10.51
  - A buys 300 at market
  - A expects Fill 100 at 10.00
  - A expects Fill 100 at 10.50
  - A expects Restated: {Price: 10.50, ExecRestatementReason: Repriced, LeavesQty: 100}
  - B expects Fill 100 at 10.00
  - B expects Fill 100 at 10.50
  - book: {bids: [100 at 10.50], asks: [100 at 10.51]}
