name: A cross with a jitney side meets no interference
rule: TMX's trading notice 2025-042.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  S: {broker: 2, fix_version: FIX.4.4}
steps:
  - S buys 300 at 10.00
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.00, SellJitney: 9}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 10.00: {Side: Buy}
  - A expects Fill 1000 at 10.00: {Side: Sell}
  - book: {bids: [300 at 10.00]}
