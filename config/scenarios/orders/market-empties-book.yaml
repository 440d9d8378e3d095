name: A market order that empties the book rests at the last sale
rule: TMX's guide. With nothing left to trade against, the rest is booked at the last sale price.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 100 at 10.05
  - A buys 300 at market
  - A expects Fill 100 at 10.05
  - A expects Restated: {Price: 10.05, LeavesQty: 200}
  - B expects Fill 100 at 10.05
  - book: {bids: [200 at 10.05], asks: [], last_sale: 10.05}
