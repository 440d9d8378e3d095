name: Internal and anonymous crosses meet no interference
rule: Rule C.2.06(2)(a) and (b). They print whole, though their broker has an order at that price.
tags: [crosses, notice-2011]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - away quote: {bid: 9.98, ask: 10.04}
  - A buys 300 at 10.00
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.00, CrossType: Internal}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 10.00: {Side: Buy}
  - A expects Fill 1000 at 10.00: {Side: Sell}
  - A sends NewOrderSingle: {Side: CrossShort, OrderQty: 500, Price: 10.00, Anonymous: Y}
  - A expects Accepted: {Side: CrossShort}
  - A expects Accepted: {Side: CrossShort}
  - A expects Fill 500 at 10.00: {Side: Buy}
  - A expects Fill 500 at 10.00: {Side: SellShort}
  - book: {bids: [300 at 10.00]}
