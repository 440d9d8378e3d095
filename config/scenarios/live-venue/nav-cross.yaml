name: A net asset value cross has five decimals and sets no last sale
rule: TMX's trading notice 2025-042. That it may be outside the quote is our assumption.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 9.87654, 6773: N}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 9.87654: {Side: Buy}
  - A expects Fill 1000 at 9.87654: {Side: Sell}
  - book: {last_sale: 10.00}
