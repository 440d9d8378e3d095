name: VWAP and basis crosses may be outside the quote
rule: >-
  TMX's guide, and our assumption for basis crosses. Neither sets the last sale; a contingent
  cross does.
tags: [crosses]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - away quote: {bid: 10.00, ask: 10.04}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.20, CrossType: VWAP}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 10.20
  - A expects Fill 1000 at 10.20
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 9.80, CrossType: Basis}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 9.80
  - A expects Fill 1000 at 9.80
  - book: {last_sale: 10.00}
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.03, CrossType: Contingent}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 10.03
  - A expects Fill 1000 at 10.03
  - book: {last_sale: 10.03}
