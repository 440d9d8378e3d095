name: A mixed lot trades in both books and is one order to the client
rule: TMX's guide. The board lots go to the book and the rest to the odd lot dealer.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - B sells 200 at 10.02
  - A buys 250 at 10.02
  - A expects Fill 200 at 10.02: {OrderID: <capture order>, LeavesQty: 50}
  - A expects Fill 50 at 10.02: {OrderID: $order, CumQty: 250, OrdStatus: Filled}
  - B expects Fill 200 at 10.02
