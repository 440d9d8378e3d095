name: A debenture has a board lot of 1,000 and no odd lot dealer
rule: TMX's guide. This holds under every rulebook.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC.DB: 100.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 1000 at 100.50
  - A buys 500 at 100.50
  - A expects nothing
  - book: {bids: [], asks: [1000 at 100.50]}
