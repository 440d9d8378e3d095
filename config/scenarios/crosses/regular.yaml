name: A cross prints at or inside the NBBO
rule: >-
  TMX's guide. A cross is reported as a buy leg and a sell leg. One outside the quote is rejected.
tags: [crosses]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - away quote: {bid: 10.00, ask: 10.04}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.02}
  - A expects Accepted: {Side: Cross}
  - A expects Accepted: {Side: Cross}
  - A expects Fill 1000 at 10.02: {Side: Buy, ContraBroker: 002}
  - A expects Fill 1000 at 10.02: {Side: Sell}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.05}
  - A expects Rejected: {RejectNumber: 206}
  - book: {last_sale: 10.02}
