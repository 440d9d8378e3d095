name: A protect-cancel order cancels what would lock the away quote
rule: TMX's guide. With HandlInst 5 an order trades no worse than the away quote.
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
  - A buys 300 at 10.05: {HandlInst: ProtectCancel}
  - A expects Fill 100 at 10.02
  - A expects Cancelled: {CumQty: 100}
  - B expects Fill 100 at 10.02
  - book: {bids: [], asks: [100 at 10.03]}
