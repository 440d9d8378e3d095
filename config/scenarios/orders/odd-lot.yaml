name: The odd lot dealer fills an odd lot at the NBBO
rule: >-
  TMX's guide. A marketable odd lot fills at the opposite best price, and never sets the last
  sale.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - away quote: {bid: 10.01, ask: 10.03}
  - A buys 40 at 10.05
  - A expects Fill 40 at 10.03: {OrdStatus: Filled}
  - book: {last_sale: 10.00}
