name: Special terms are rejected
rule: >-
  TMX's guide. Orders with special terms never trade with regular ones, and we have no book for
  them.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, 63: 1}
  - A expects Rejected: {6779: 113}
  - B sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00, NonResident: Y}
  - B expects Rejected: {6779: 113}
  - A buys 100 at 10.00: {63: 0}
  - book: {bids: [100 at 10.00]}
