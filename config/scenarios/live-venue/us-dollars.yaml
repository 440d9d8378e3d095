name: A symbol that ends in .U trades in US dollars
rule: TMX's guide. This holds under every rulebook.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC.U: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {Currency: USD}
  - B sends NewOrderSingle: {Side: Sell, OrderQty: 100, Price: 10.00, Currency: CAD}
  - B expects Rejected: {6779: 114}
