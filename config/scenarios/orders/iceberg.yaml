name: An iceberg's reserve fills in one print, after all displayed volume
rule: TMX's guide. Displayed volume goes first, own broker leading; then the reserve.
tags: [orders, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
  C: 5
  D: {broker: 7, fix_version: FIX.4.4}
  S: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 1000 at 9.99
  - B buys 200 at 9.99
  - C buys 10000 at 9.99: {MaxFloor: 100}
  - D buys 100 at 9.99
  - book: {bids: [1400 at 9.99]}
  - S sells 5000 at market
  - S expects Fill 200 at 9.99: {ContraBroker: 003}
  - S expects Fill 1000 at 9.99: {ContraBroker: 002}
  - S expects Fill 100 at 9.99: {ContraBroker: 005}
  - S expects Fill 100 at 9.99: {ContraBroker: 007}
  - S expects Fill 3600 at 9.99: {ContraBroker: 005}
  - A expects Fill 1000 at 9.99
  - B expects Fill 200 at 9.99
  - C expects Fill 100 at 9.99
  - C expects Fill 3600 at 9.99: {LeavesQty: 6300}
  - D expects Fill 100 at 9.99
  - book: {bids: [100 at 9.99]}
